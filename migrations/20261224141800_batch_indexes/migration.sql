-- A batch is sealed with a digest of its rows, which these find. The large tables are written in the
-- order of their batches, so a BRIN index serves them at almost no cost to an import.
CREATE INDEX "series_batch_idx" ON "series"("batch");
CREATE INDEX "corporate_actions_batch_idx" ON "corporate_actions"("batch");
CREATE INDEX "instruments_batch_idx" ON "instruments"("batch");
CREATE INDEX "rebalance_files_batch_idx" ON "rebalance_files"("batch");
CREATE INDEX "calendar_days_batch_idx" ON "calendar_days"("batch");
CREATE INDEX "rulings_batch_idx" ON "rulings"("batch");
CREATE INDEX "held_values_batch_idx" ON "held_values"("batch");
CREATE INDEX "hold_outcomes_batch_idx" ON "hold_outcomes"("batch");
CREATE INDEX "ticks_batch_idx" ON "ticks" USING BRIN ("batch") WITH (autosummarize = on);
CREATE INDEX "option_quotes_batch_idx" ON "option_quotes" USING BRIN ("batch") WITH (autosummarize = on);
CREATE INDEX "attributes_batch_idx" ON "attributes" USING BRIN ("batch") WITH (autosummarize = on);
