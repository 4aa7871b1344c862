// Matches bank payments to invoices by their reference.
const invoices = [];
const payments = [];
for (let n = 0; n < 6000; n++) {
  invoices.push({ reference: `INV/${n}`, due: 100 + (n % 50), paid: 0 });
  if (n % 5 > 0) payments.push({ reference: `INV/${(n * 13) % 6000}`, amount: 100 + (n % 70) });
}

for (let i = 0; i < payments.length; i++) {
  for (let j = 0; j < invoices.length; j++) {
    if (invoices[j].reference === payments[i].reference) {
      invoices[j].paid += payments[i].amount;
      break;
    }
  }
}
console.log(invoices.filter((invoice) => invoice.paid < invoice.due).length, 'open');
