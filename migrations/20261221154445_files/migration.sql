-- CreateTable
CREATE TABLE "files" (
    "level_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "files_pkey" PRIMARY KEY ("level_id","name")
);

-- AddForeignKey
ALTER TABLE "files" ADD CONSTRAINT "files_level_id_fkey" FOREIGN KEY ("level_id") REFERENCES "levels"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('files');

-- lz4 compresses several times faster than the default, but a server may be built without it.
DO $$
BEGIN
  ALTER TABLE "files" ALTER COLUMN "content" SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN NULL;
END $$;
