-- CreateTable
CREATE TABLE "column_mappings" (
    "name" TEXT NOT NULL,
    "header" TEXT[],
    "options" JSON NOT NULL,
    "saved_by" TEXT NOT NULL,
    "saved_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "column_mappings_pkey" PRIMARY KEY ("name")
);
