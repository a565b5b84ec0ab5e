-- A CSV file that is made from its JSON twin keeps its hash alone. Files stored earlier keep their bytes.
ALTER TABLE "files" ALTER COLUMN "content" DROP NOT NULL;
