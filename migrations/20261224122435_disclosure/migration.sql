-- CreateTable
CREATE TABLE "documents" (
    "id" SERIAL NOT NULL,
    "index_id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "bytes" INTEGER NOT NULL,
    "content" BYTEA NOT NULL,
    "actor" TEXT NOT NULL,
    "attached_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "documents_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "document_withdrawals" (
    "document_id" INTEGER NOT NULL,
    "actor" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "withdrawn_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "document_withdrawals_pkey" PRIMARY KEY ("document_id")
);

-- CreateTable
CREATE TABLE "consultations" (
    "id" SERIAL NOT NULL,
    "indices" TEXT[],
    "subject" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "closes_on" DATE NOT NULL,
    "closes_at" TIMESTAMPTZ(3) NOT NULL,
    "actor" TEXT NOT NULL,
    "opened_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "consultations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "consultation_replies" (
    "id" SERIAL NOT NULL,
    "consultation_id" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "sent_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "consultation_replies_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "consultation_outcomes" (
    "consultation_id" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "proposal_id" INTEGER,
    "actor" TEXT NOT NULL,
    "published_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "consultation_outcomes_pkey" PRIMARY KEY ("consultation_id")
);

-- CreateTable
CREATE TABLE "settings_changes" (
    "proposal_id" INTEGER NOT NULL,
    "applied_at" TIMESTAMPTZ(3),

    CONSTRAINT "settings_changes_pkey" PRIMARY KEY ("proposal_id")
);

-- CreateIndex
CREATE INDEX "documents_index_id_id_idx" ON "documents"("index_id", "id");

-- CreateIndex
CREATE INDEX "consultations_indices_idx" ON "consultations" USING GIN ("indices");

-- CreateIndex
CREATE INDEX "consultation_replies_consultation_id_id_idx" ON "consultation_replies"("consultation_id", "id");

-- AddForeignKey
ALTER TABLE "documents" ADD CONSTRAINT "documents_index_id_fkey" FOREIGN KEY ("index_id") REFERENCES "indices"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "document_withdrawals" ADD CONSTRAINT "document_withdrawals_document_id_fkey" FOREIGN KEY ("document_id") REFERENCES "documents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "consultation_replies" ADD CONSTRAINT "consultation_replies_consultation_id_fkey" FOREIGN KEY ("consultation_id") REFERENCES "consultations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "consultation_outcomes" ADD CONSTRAINT "consultation_outcomes_consultation_id_fkey" FOREIGN KEY ("consultation_id") REFERENCES "consultations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "consultation_outcomes" ADD CONSTRAINT "consultation_outcomes_proposal_id_fkey" FOREIGN KEY ("proposal_id") REFERENCES "proposals"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "settings_changes" ADD CONSTRAINT "settings_changes_proposal_id_fkey" FOREIGN KEY ("proposal_id") REFERENCES "proposals"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "documents" ADD CHECK ("bytes" = length("content"));
ALTER TABLE "document_withdrawals" ADD CHECK (btrim("reason") <> '');

CALL make_append_only('documents');
CALL make_append_only('document_withdrawals');
CALL make_append_only('consultations');
CALL make_append_only('consultation_replies');
CALL make_append_only('consultation_outcomes');
