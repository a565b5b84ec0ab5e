ALTER TABLE "calendar_days" DROP CONSTRAINT "calendar_days_kind_check",
  ADD CONSTRAINT "calendar_days_kind_check"
    CHECK ("kind" IN ('holiday', 'closure', 'early-close', 'open', 'halt'));
