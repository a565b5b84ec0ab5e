-- CreateTable
CREATE TABLE "attributes" (
    "symbol" TEXT NOT NULL,
    "attribute" TEXT NOT NULL,
    "date" DATE NOT NULL,
    "batch" INTEGER NOT NULL,
    "value" TEXT NOT NULL,
    "is_withdrawn" BOOLEAN NOT NULL,

    CONSTRAINT "attributes_pkey" PRIMARY KEY ("symbol","attribute","date","batch")
);

-- CreateIndex
CREATE INDEX "attributes_attribute_batch_idx" ON "attributes"("attribute", "batch");

CALL make_append_only('attributes');
