// What a PostgreSQL session needs, through `pg` or through ODBC.
import { SqlError } from '../../errors.js';

/** Makes the text of values the same, whatever the server's settings are. */
export const SESSION_SETTINGS = `set time zone 'UTC'; set datestyle = 'ISO'; set bytea_output = 'hex'; set extra_float_digits = 3; set client_encoding = 'UTF8'`;

/** The error for a commit that the server turned into a rollback. */
export function rolledBack(): SqlError {
  return new SqlError(
    'SQL_TRANSACTION_ABORTED',
    'PostgreSQL rolled the transaction back, because one of its statements had failed. To go on after a failure, run that statement in tx.transaction().',
  );
}
