-- The key is not in the database, so the platform encrypts these values as it starts.
ALTER TABLE "webhooks" RENAME COLUMN "secret" TO "encrypted_secret";
UPDATE "webhooks" SET "encrypted_secret" = 'plain:' || "encrypted_secret";
