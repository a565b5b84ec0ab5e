-- CreateTable
CREATE TABLE "dual_control_settings" (
    "id" SERIAL NOT NULL,
    "enabled" BOOLEAN NOT NULL,
    "actor" TEXT NOT NULL,
    "changed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "dual_control_settings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sign_offs" (
    "id" SERIAL NOT NULL,
    "status" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "maker" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "encrypted_terms" TEXT,
    "request" JSONB NOT NULL,
    "preview" JSONB NOT NULL,
    "effect" JSONB NOT NULL,
    "revision" INTEGER NOT NULL,
    "bears_on" JSONB NOT NULL,
    "holds_days" BOOLEAN NOT NULL,
    "opened_at" TIMESTAMPTZ(3) NOT NULL,
    "closed_by" TEXT,
    "closed_at" TIMESTAMPTZ(3),
    "comment" TEXT,
    "credential" JSONB,

    CONSTRAINT "sign_offs_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "sign_offs_status_id_idx" ON "sign_offs"("status", "id");

ALTER TABLE "sign_offs"
  ADD CONSTRAINT "sign_offs_status_check"
    CHECK ("status" IN ('open', 'approved', 'rejected', 'withdrawn', 'lapsed')),
  ADD CONSTRAINT "sign_offs_second_person_check"
    CHECK ("status" NOT IN ('approved', 'rejected') OR "closed_by" <> "maker");

CALL make_append_only('dual_control_settings');

CREATE FUNCTION keep_sign_off() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'sign-off % is on the record, and cannot be changed so', OLD.id
    USING ERRCODE = 'restrict_violation';
END $$;

-- What was asked stays as it was, and so does all of a sign-off that is closed.
CREATE TRIGGER keep_request BEFORE UPDATE ON "sign_offs" FOR EACH ROW
  WHEN (OLD."status" <> 'open'
    OR (OLD."maker", OLD."kind", OLD."request") IS DISTINCT FROM (NEW."maker", NEW."kind", NEW."request"))
  EXECUTE FUNCTION keep_sign_off();
CREATE TRIGGER keep_sign_off BEFORE DELETE ON "sign_offs" FOR EACH ROW EXECUTE FUNCTION keep_sign_off();
