// What the pages import as "./data.js".

import { frame, mutate } from "tidyfloe";

export { allCars as cars, allPenguins as penguins } from "../examples/gallery/data.js";

// #region markets
/** Three markets. Europe is not among them and Korea has no cars, so each kind of join differs. */
export const markets = frame([
  { origin: "USA", currency: "USD", drives_on: "right" },
  { origin: "Japan", currency: "JPY", drives_on: "left" },
  { origin: "Korea", currency: "KRW", drives_on: "right" },
]);
// #endregion markets

// #region orders
/** Five orders, with untidy text, an instant and a date. */
export const orders = mutate(
  frame([
    { item: "green  tea (500 g)", price: "$12.50", at: new Date("2024-01-31T08:15Z") },
    { item: "RICE (2 kg) ", price: "$4", at: new Date("2024-02-02T23:40Z") },
    { item: "tea pot", price: "$1,080.00", at: new Date("2024-02-03T12:00Z") },
    { item: "rice (10 kg)", price: "free", at: new Date("2024-02-29T17:05Z") },
    { item: null, price: "$7.25", at: new Date("2024-03-31T01:30Z") },
  ]),
  (c) => ({ day: c.at.dt.date() }),
);
// #endregion orders
