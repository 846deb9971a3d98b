-- SQLite and PostgreSQL both run this. Ids are random, and times are milliseconds since 1970.

CREATE TABLE account (
  id BIGINT PRIMARY KEY,
  login TEXT NOT NULL UNIQUE,
  password_hash TEXT NOT NULL,
  administrator BOOLEAN NOT NULL
);

CREATE TABLE site (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  registration_open BOOLEAN NOT NULL
);
INSERT INTO site VALUES (1, FALSE);

CREATE TABLE access_link (
  token_hash TEXT PRIMARY KEY,
  purpose TEXT NOT NULL,
  account_id BIGINT REFERENCES account ON DELETE CASCADE,
  expires_at BIGINT NOT NULL
);

CREATE TABLE school_class (
  id BIGINT PRIMARY KEY,
  account_id BIGINT NOT NULL REFERENCES account ON DELETE CASCADE,
  name TEXT NOT NULL,
  grade_scale TEXT NOT NULL,
  expires_at BIGINT NOT NULL
);
CREATE INDEX school_class_account ON school_class (account_id);

CREATE TABLE join_code (
  code_hash TEXT PRIMARY KEY,
  class_id BIGINT NOT NULL REFERENCES school_class ON DELETE CASCADE,
  expires_at BIGINT NOT NULL
);
CREATE INDEX join_code_class ON join_code (class_id);

CREATE TABLE pupil (
  id BIGINT PRIMARY KEY,
  class_id BIGINT NOT NULL REFERENCES school_class ON DELETE CASCADE,
  nickname TEXT NOT NULL,
  code_hash TEXT NOT NULL UNIQUE,
  joined_at BIGINT NOT NULL
);
CREATE INDEX pupil_class ON pupil (class_id);

CREATE TABLE sign_in (
  token_hash TEXT PRIMARY KEY,
  account_id BIGINT REFERENCES account ON DELETE CASCADE,
  pupil_id BIGINT REFERENCES pupil ON DELETE CASCADE,
  expires_at BIGINT NOT NULL
);
CREATE INDEX sign_in_account ON sign_in (account_id);
CREATE INDEX sign_in_pupil ON sign_in (pupil_id);

-- The same keys and texts as a browser keeps for someone without an account.
CREATE TABLE lesson_progress (
  pupil_id BIGINT NOT NULL REFERENCES pupil ON DELETE CASCADE,
  entry_key TEXT NOT NULL,
  entry_text TEXT NOT NULL,
  changed_at BIGINT NOT NULL,
  PRIMARY KEY (pupil_id, entry_key)
);

CREATE TABLE assignment (
  id BIGINT PRIMARY KEY,
  class_id BIGINT NOT NULL REFERENCES school_class ON DELETE CASCADE,
  seed TEXT NOT NULL,
  released BOOLEAN NOT NULL,
  title TEXT NOT NULL,
  test BOOLEAN NOT NULL,
  starts_at BIGINT NOT NULL,
  due_at BIGINT,
  minutes INTEGER NOT NULL,
  attempts INTEGER NOT NULL,
  hints BOOLEAN NOT NULL,
  solutions TEXT NOT NULL,
  same_numbers BOOLEAN NOT NULL,
  pad_required BOOLEAN NOT NULL,
  imprecise_share DOUBLE PRECISION NOT NULL
);
CREATE INDEX assignment_class ON assignment (class_id);

-- An exercise of an assignment, frozen with its tables.
CREATE TABLE task (
  id BIGINT PRIMARY KEY,
  assignment_id BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  place INTEGER NOT NULL,
  points DOUBLE PRECISION NOT NULL,
  dropped BOOLEAN NOT NULL,
  exercise TEXT NOT NULL
);
CREATE INDEX task_assignment ON task (assignment_id);

-- One pupil's own times for an assignment.
CREATE TABLE sitting (
  assignment_id BIGINT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  pupil_id BIGINT NOT NULL REFERENCES pupil ON DELETE CASCADE,
  starts_at BIGINT,
  due_at BIGINT,
  extra_minutes INTEGER NOT NULL,
  started_at BIGINT,
  handed_in_at BIGINT,
  PRIMARY KEY (assignment_id, pupil_id)
);
CREATE INDEX sitting_pupil ON sitting (pupil_id);

CREATE TABLE work (
  task_id BIGINT NOT NULL REFERENCES task ON DELETE CASCADE,
  pupil_id BIGINT NOT NULL REFERENCES pupil ON DELETE CASCADE,
  progress TEXT NOT NULL,
  drafts TEXT NOT NULL,
  marks TEXT NOT NULL,
  PRIMARY KEY (task_id, pupil_id)
);
CREATE INDEX work_pupil ON work (pupil_id);

CREATE TABLE attempt (
  task_id BIGINT NOT NULL REFERENCES task ON DELETE CASCADE,
  pupil_id BIGINT NOT NULL REFERENCES pupil ON DELETE CASCADE,
  made_at BIGINT NOT NULL,
  part TEXT NOT NULL,
  parameters TEXT NOT NULL,
  question TEXT NOT NULL,
  answer TEXT NOT NULL,
  pad TEXT NOT NULL,
  verdict TEXT NOT NULL,
  mistake TEXT NOT NULL,
  feedback TEXT NOT NULL
);
CREATE INDEX attempt_task ON attempt (task_id, pupil_id);
CREATE INDEX attempt_pupil ON attempt (pupil_id);
