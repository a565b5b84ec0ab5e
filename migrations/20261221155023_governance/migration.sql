-- CreateEnum
CREATE TYPE "proposal_status" AS ENUM ('open', 'approved', 'rejected', 'withdrawn');

-- CreateEnum
CREATE TYPE "vote_decision" AS ENUM ('approve', 'reject');

-- CreateTable
CREATE TABLE "committees" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "quorum" INTEGER NOT NULL,
    "members" TEXT[],

    CONSTRAINT "committees_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "governed_indices" (
    "index_id" TEXT NOT NULL,
    "committee_id" TEXT NOT NULL,

    CONSTRAINT "governed_indices_pkey" PRIMARY KEY ("index_id")
);

-- CreateTable
CREATE TABLE "proposals" (
    "id" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "indices" TEXT[],
    "terms" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "rationale" TEXT NOT NULL,
    "announcement" TEXT,
    "notice_waiver" TEXT,
    "proposers" TEXT[],
    "restatement_id" INTEGER,
    "committee_id" TEXT NOT NULL,
    "quorum" INTEGER NOT NULL,
    "roster" TEXT[],
    "status" "proposal_status" NOT NULL,
    "effective_date" DATE NOT NULL,
    "assessment" INTEGER NOT NULL,
    "inputs" TEXT NOT NULL,
    "obstacle" TEXT,
    "opened_at" TIMESTAMPTZ(3) NOT NULL,
    "closed_at" TIMESTAMPTZ(3),

    CONSTRAINT "proposals_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "proposal_previews" (
    "id" SERIAL NOT NULL,
    "proposal_id" INTEGER NOT NULL,
    "assessment" INTEGER NOT NULL,
    "preview" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "inputs" TEXT NOT NULL,
    "cause" TEXT,
    "calculated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "proposal_previews_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "votes" (
    "proposal_id" INTEGER NOT NULL,
    "assessment" INTEGER NOT NULL,
    "voter" TEXT NOT NULL,
    "preview_id" INTEGER,
    "decision" "vote_decision" NOT NULL,
    "comment" TEXT,
    "waives_notice" BOOLEAN NOT NULL,
    "cast_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "votes_pkey" PRIMARY KEY ("proposal_id","assessment","voter")
);

-- CreateTable
CREATE TABLE "methodology_reviews" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,
    "held_on" DATE NOT NULL,
    "findings" TEXT NOT NULL,
    "proposal_id" INTEGER,
    "actor" TEXT NOT NULL,
    "recorded_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "methodology_reviews_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "governed_indices_committee_id_idx" ON "governed_indices"("committee_id");

-- CreateIndex
CREATE INDEX "proposals_status_id_idx" ON "proposals"("status", "id");

-- CreateIndex
CREATE INDEX "proposals_indices_idx" ON "proposals" USING GIN ("indices");

-- CreateIndex
CREATE INDEX "proposals_restatement_id_idx" ON "proposals"("restatement_id");

-- CreateIndex
CREATE INDEX "proposal_previews_proposal_id_id_idx" ON "proposal_previews"("proposal_id", "id");

-- CreateIndex
CREATE INDEX "methodology_reviews_index_id_held_on_idx" ON "methodology_reviews"("index_id", "held_on");

-- AddForeignKey
ALTER TABLE "governed_indices" ADD CONSTRAINT "governed_indices_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "governed_indices" ADD CONSTRAINT "governed_indices_committee_id_fkey" FOREIGN KEY ("committee_id") REFERENCES "committees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "proposals" ADD CONSTRAINT "proposals_committee_id_fkey" FOREIGN KEY ("committee_id") REFERENCES "committees"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "proposal_previews" ADD CONSTRAINT "proposal_previews_proposal_id_fkey" FOREIGN KEY ("proposal_id") REFERENCES "proposals"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "votes" ADD CONSTRAINT "votes_proposal_id_fkey" FOREIGN KEY ("proposal_id") REFERENCES "proposals"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "votes" ADD CONSTRAINT "votes_preview_id_fkey" FOREIGN KEY ("preview_id") REFERENCES "proposal_previews"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "methodology_reviews" ADD CONSTRAINT "methodology_reviews_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "methodology_reviews" ADD CONSTRAINT "methodology_reviews_proposal_id_fkey" FOREIGN KEY ("proposal_id") REFERENCES "proposals"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "committees" ADD CHECK ("quorum" >= 1);
ALTER TABLE "proposals" ADD CHECK ("quorum" >= 1), ADD CHECK (("status" = 'open') = ("closed_at" IS NULL));

CALL make_append_only('proposal_previews', 'votes', 'methodology_reviews');

CREATE FUNCTION keep_proposal() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'proposal % is on the record, and cannot be changed so', OLD.id
    USING ERRCODE = 'restrict_violation';
END $$;

-- What was put to the vote stays as it was. A referred restatement grows with each further correction.
CREATE TRIGGER keep_terms BEFORE UPDATE ON "proposals" FOR EACH ROW
  WHEN (OLD."status" <> 'open'
    OR (OLD."kind", OLD."indices", OLD."announcement", OLD."notice_waiver", OLD."committee_id", OLD."quorum", OLD."roster")
      IS DISTINCT FROM (NEW."kind", NEW."indices", NEW."announcement", NEW."notice_waiver", NEW."committee_id", NEW."quorum", NEW."roster")
    OR OLD."restatement_id" IS NULL
      AND (OLD."terms", OLD."rationale", OLD."proposers") IS DISTINCT FROM (NEW."terms", NEW."rationale", NEW."proposers"))
  EXECUTE FUNCTION keep_proposal();
CREATE TRIGGER keep_proposal BEFORE DELETE ON "proposals" FOR EACH ROW EXECUTE FUNCTION keep_proposal();

INSERT INTO "committees" ("id", "name", "quorum", "members") VALUES ('default', 'Index committee', 2, '{}');
