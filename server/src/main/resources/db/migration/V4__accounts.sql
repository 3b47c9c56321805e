-- An account is disabled, never deleted, since history names it. The address is in lower case.
-- The subject is who an OpenID Connect provider says it is: the issuer, a space, and its id there.
CREATE TABLE account (
  id            TEXT    NOT NULL PRIMARY KEY,
  email         TEXT    NOT NULL UNIQUE,
  name          TEXT    NOT NULL,
  password_hash TEXT,
  subject       TEXT    UNIQUE,
  administrator INTEGER NOT NULL,
  disabled      INTEGER NOT NULL,
  created_at    BIGINT  NOT NULL
);

CREATE TABLE member (
  analysis_id TEXT NOT NULL REFERENCES analysis (id) ON DELETE CASCADE,
  account_id  TEXT NOT NULL REFERENCES account (id),
  role        TEXT NOT NULL,
  PRIMARY KEY (analysis_id, account_id)
);

CREATE INDEX member_account ON member (account_id);
