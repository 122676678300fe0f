// A sheet holds a date as a serial number: days since the start of its calendar, with the time as a fraction.

export const MILLISECONDS_A_DAY = 86_400_000;
/** The serial number of 1 January 1970. */
export const SERIAL_OF_1970 = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel takes 1900 for a leap year, and this is its 29 February. */
const FALSE_LEAP_DAY = 60;
/** The first and the last instant on which all spreadsheets agree. */
export const [EARLIEST, LATEST] = [Date.UTC(1900, 2, 1), Date.UTC(10_000, 0, 1) - 1];

const YEAR_ONE = Date.parse("0001-01-01");

/** Where a workbook counts from. LibreOffice has no false leap day, and so starts on 30 December 1899. */
export type Calendar = "1900" | "1904" | "1899";

/** Days as whole milliseconds. What is less than one off a second is that second, as a float can rarely hit it. */
export function millisecondsIn(days: number): number {
  const exact = days * MILLISECONDS_A_DAY;
  const second = Math.round(exact / 1000) * 1000;
  return Math.abs(exact - second) < 0.9 ? second : Math.round(exact);
}

/** The milliseconds since 1970 of a serial number, unless it is no date. */
export function instantOf(serial: number, calendar: Calendar): number | undefined {
  let shift = calendar === "1904" ? DAYS_FROM_1900_TO_1904 : 0;
  if (calendar === "1900" && serial >= 0 && serial < FALSE_LEAP_DAY + 1) {
    if (serial >= FALSE_LEAP_DAY) return undefined;
    shift = 1;
  }
  const instant = millisecondsIn(serial) + (shift - SERIAL_OF_1970) * MILLISECONDS_A_DAY;
  return instant <= LATEST && instant >= YEAR_ONE ? instant : undefined;
}
