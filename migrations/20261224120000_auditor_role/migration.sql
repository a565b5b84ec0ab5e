-- The type is made anew, because a value from ADD VALUE cannot be used in the same transaction, and a
-- restore migrates and loads its users in one.
ALTER TYPE "role" RENAME TO "earlier_role";
CREATE TYPE "role" AS ENUM ('admin', 'operator', 'committee', 'auditor', 'subscriber');
ALTER TABLE "users" ALTER COLUMN "roles" TYPE "role"[] USING "roles"::text[]::"role"[];
DROP TYPE "earlier_role";
