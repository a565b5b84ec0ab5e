ALTER TABLE "api_keys" ADD COLUMN "issued_by" TEXT NOT NULL DEFAULT 'unknown';
ALTER TABLE "api_keys" ALTER COLUMN "issued_by" DROP DEFAULT;

ALTER TABLE "users" ADD COLUMN "password_set_by" TEXT,
  ADD COLUMN "password_set_at" TIMESTAMPTZ(3),
  ADD COLUMN "self_seated_at" TIMESTAMPTZ(3);
UPDATE "users" SET "password_set_by" = 'unknown', "password_set_at" = "created_at"
  WHERE "password_hash" IS NOT NULL;

ALTER TABLE "votes" ADD COLUMN "credential" JSONB;

ALTER TABLE "alerts" DROP CONSTRAINT "alerts_kind_check",
  ADD CHECK ("kind" IN ('cut-off', 'failure', 'rebalance-file', 'methodology-review'));
