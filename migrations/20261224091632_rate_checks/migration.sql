-- AlterTable
ALTER TABLE "held_values" ADD COLUMN     "max_move" DECIMAL;

-- AlterTable
ALTER TABLE "index_inputs" ADD COLUMN     "exchange_rates" TEXT[];

-- Until an index's next level, check every pair that it may read. Those are listed both ways round.
UPDATE "index_inputs" SET "exchange_rates" = ARRAY(
  SELECT pair FROM unnest("symbols") AS pair WHERE pair ~ '^[A-Z]{6}$' AND left(pair, 3) <> right(pair, 3)
  INTERSECT SELECT right(pair, 3) || left(pair, 3) FROM unnest("symbols") AS pair WHERE length(pair) = 6);
