// Prices each timesheet at its employee's rate.
const staff = [];
for (let i = 0; i < 4000; i++) staff.push({ badge: `E-${1000 + i}`, rate: 20 + (i % 35), team: i % 12 });
const sheets = [];
for (let i = 0; i < 7000; i++) sheets.push({ badge: `E-${1000 + ((i * 37) % 4000)}`, hours: 4 + (i % 6) });

function costByTeam(timesheets, employees) {
  const costs = new Map();
  for (const sheet of timesheets) {
    const employee = employees.find((e) => e.badge === sheet.badge);
    if (!employee) continue;
    costs.set(employee.team, (costs.get(employee.team) ?? 0) + employee.rate * sheet.hours);
  }
  return costs;
}

for (const [team, cost] of costByTeam(sheets, staff)) console.log(`team ${team}: ${cost}`);
