// Finds the cheapest carrier that takes each parcel.
const tariffs = Array.from({ length: 400 }, (_, i) => ({ limit: 1 + ((i * 53) % 400), price: 5 + ((i * 97) % 311) }));
const parcels = Array.from({ length: 4500 }, (_, i) => ({ weight: (i * 31) % 390 }));

let total = 0;
parcels.forEach((parcel) => {
  const cheapestFirst = tariffs.slice().sort((a, b) => a.price - b.price);
  total += cheapestFirst.find((tariff) => tariff.limit >= parcel.weight).price;
});
console.log(total);
