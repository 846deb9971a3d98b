-- A table in the format of tables/, and an exercise in the format of lessons/.

CREATE TABLE own_table (
  id BIGINT PRIMARY KEY,
  account_id BIGINT NOT NULL REFERENCES account ON DELETE CASCADE,
  content TEXT NOT NULL
);
CREATE INDEX own_table_account ON own_table (account_id);

CREATE TABLE own_exercise (
  id BIGINT PRIMARY KEY,
  account_id BIGINT NOT NULL REFERENCES account ON DELETE CASCADE,
  title TEXT NOT NULL,
  content TEXT NOT NULL,
  -- Why the self-test failed; empty once it has passed.
  fault TEXT NOT NULL
);
CREATE INDEX own_exercise_account ON own_exercise (account_id);
