export { connect } from "./connect.js";
export type {
  BatchOptions,
  Database,
  RemoteTable,
  TableName,
  WriteTableOptions,
} from "./database.js";
export type { ConnectOptions } from "./drivers/driver.js";
export { toSQL } from "./to-sql.js";
