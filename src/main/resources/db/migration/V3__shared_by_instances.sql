-- Failed sign-ins. The key is a kind and a short piece of a hash; at expires_at all are forgiven.
CREATE TABLE throttle (
  throttle_key TEXT PRIMARY KEY,
  expires_at BIGINT NOT NULL
);

-- When some instance last began a scheduled job, and when that run ended well; else 0.
CREATE TABLE job (
  name TEXT PRIMARY KEY,
  started_at BIGINT NOT NULL,
  finished_at BIGINT NOT NULL
);
