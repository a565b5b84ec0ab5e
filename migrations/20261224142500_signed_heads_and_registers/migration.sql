CREATE TABLE "signing_keys" (
    "public_key" TEXT NOT NULL,
    "encrypted_private_key" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "signing_keys_pkey" PRIMARY KEY ("public_key")
);

CREATE TABLE "signed_heads" (
    "id" SERIAL NOT NULL,
    "hash" TEXT NOT NULL,
    "signed_at" TIMESTAMPTZ(3) NOT NULL,
    "public_key" TEXT NOT NULL,
    "signature" TEXT NOT NULL,

    CONSTRAINT "signed_heads_pkey" PRIMARY KEY ("id")
);

ALTER TABLE "feed_events" ADD COLUMN "head_id" INTEGER;
ALTER TABLE "feed_events" ADD CONSTRAINT "feed_events_head_id_fkey" FOREIGN KEY ("head_id") REFERENCES "signed_heads"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TABLE "recusals" (
    "proposal_id" INTEGER NOT NULL,
    "member" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "recused_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "recusals_pkey" PRIMARY KEY ("proposal_id","member")
);
ALTER TABLE "recusals" ADD CONSTRAINT "recusals_proposal_id_fkey" FOREIGN KEY ("proposal_id") REFERENCES "proposals"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TABLE "conflicts" (
    "id" SERIAL NOT NULL,
    "member" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "indices" TEXT[],
    "declared_at" TIMESTAMPTZ(3) NOT NULL,
    "ended_at" TIMESTAMPTZ(3),
    "end_reason" TEXT,

    CONSTRAINT "conflicts_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "complaints" (
    "id" SERIAL NOT NULL,
    "status" TEXT NOT NULL CHECK ("status" IN ('open', 'assigned', 'answered')),
    "complainant" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "received_on" DATE NOT NULL,
    "index_id" TEXT,
    "date" DATE,
    "proposal_id" INTEGER,
    "involved" TEXT[],
    "recorded_by" TEXT NOT NULL,
    "recorded_at" TIMESTAMPTZ(3) NOT NULL,
    "assignee" TEXT,
    "assigned_at" TIMESTAMPTZ(3),
    "outcome" TEXT,
    "answer" TEXT,
    "answered_at" TIMESTAMPTZ(3),

    CONSTRAINT "complaints_pkey" PRIMARY KEY ("id")
);
CREATE INDEX "complaints_status_id_idx" ON "complaints"("status", "id");

CREATE TABLE "reconciliations" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "file" BYTEA NOT NULL,
    "indices" TEXT[],
    "tolerance_bps" DECIMAL NOT NULL,
    "as_of" TIMESTAMPTZ(3),
    "agrees" BOOLEAN NOT NULL,
    "compared" INTEGER NOT NULL,
    "break_count" INTEGER NOT NULL,
    "missing_count" INTEGER NOT NULL,
    "result" TEXT NOT NULL,
    "actor" TEXT NOT NULL,
    "reconciled_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "reconciliations_pkey" PRIMARY KEY ("id")
);

CALL make_append_only('signed_heads', 'recusals', 'reconciliations');
