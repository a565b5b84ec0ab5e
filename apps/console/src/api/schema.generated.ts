// Written by npm run openapi.
export interface paths {
    "/health/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the process answers */
        get: operations["Health_live"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the database answers */
        get: operations["Health_ready"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Who the caller is */
        get: operations["Session_current"];
        put?: never;
        /** Sign in, and get a session cookie */
        post: operations["Session_signIn"];
        /** Sign out */
        delete: operations["Session_signOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Change the caller's own password, which ends their sessions */
        put: operations["Session_changePassword"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List users */
        get: operations["Users_list"];
        put?: never;
        /** Add a user */
        post: operations["Users_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Change a user's name, roles, entitlements or password, or disable them */
        patch: operations["Users_change"];
        trace?: never;
    };
    "/v1/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List API keys */
        get: operations["ApiKeys_list"];
        put?: never;
        /** Make an API key, which is shown only in this answer */
        post: operations["ApiKeys_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/api-keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke an API key */
        delete: operations["ApiKeys_revoke"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Search the audit log, newest first */
        get: operations["Audit_search"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/audit/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Export the audit log, with the text that each hash was made from */
        get: operations["Audit_export"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/audit/verification": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check the audit log's hash chain */
        get: operations["Audit_verify"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List imports, newest first */
        get: operations["Imports_list"];
        put?: never;
        /** Import a file of any kind, whole or not at all */
        post: operations["Imports_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/imports/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read what came of an import */
        get: operations["Imports_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/imports/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download the file as it was uploaded */
        get: operations["Imports_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Search symbols */
        get: operations["Instruments_search"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments/{symbol}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an instrument with its dated symbols */
        get: operations["Instruments_get"];
        /** Set an instrument's row. A detail that is left out is cleared */
        put: operations["Instruments_replace"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments/{symbol}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the versions of an instrument's row */
        get: operations["Instruments_versions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments/{symbol}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw an instrument's row */
        post: operations["Instruments_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/series/{symbol}/{field}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a series, as it is or as it was known at an instant */
        get: operations["Series_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/series/{symbol}/{field}/{date}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the versions of one day's value */
        get: operations["Series_versions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/series/{symbol}/{field}/{date}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Enter or correct one day's value */
        put: operations["Series_enter"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/series/{symbol}/{field}/{date}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw one day's value */
        post: operations["Series_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/corporate-actions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List corporate actions, the latest ex-date first */
        get: operations["CorporateActions_list"];
        put?: never;
        /** Enter a corporate action */
        post: operations["CorporateActions_enter"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/corporate-actions/{id}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the versions of a corporate action */
        get: operations["CorporateActions_versions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/corporate-actions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Amend a corporate action */
        put: operations["CorporateActions_amend"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/corporate-actions/{id}/cancellation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancel a corporate action */
        post: operations["CorporateActions_cancel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/held-values": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the closes that were kept from live indices, newest first */
        get: operations["HeldValues_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/held-values/{id}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Release a held value, so that indices use it */
        post: operations["HeldValues_release"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/held-values/{id}/rejection": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Reject a held value */
        post: operations["HeldValues_reject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/calendars": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List calendars */
        get: operations["Calendars_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/calendars/{name}/days": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a year's holidays, closures and early closes */
        get: operations["Calendars_specialDays"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/calendars/{name}/days/{date}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Add a closure, holiday or early close, or open a day */
        put: operations["Calendars_set"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/calendars/{name}/days/{date}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a day that was added to a calendar */
        post: operations["Calendars_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rebalance-files/{index}/{date}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the versions of a rebalance file */
        get: operations["RebalanceFiles_versions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rebalance-files/{index}/{date}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a rebalance file */
        post: operations["RebalanceFiles_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/templates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the definitions that ship with Indexdesk */
        get: operations["Indices_templates"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List indices with their latest levels */
        get: operations["Indices_list"];
        put?: never;
        /** Add or change drafts from their definitions */
        post: operations["Indices_apply"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an index */
        get: operations["Indices_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/definitions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the versions of an index's definition */
        get: operations["Indices_versions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/launch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Make a draft's history official and start its daily cycle */
        post: operations["Indices_launch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/levels": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List levels, oldest first; as CSV, all of them */
        get: operations["Levels_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/levels/{date}/explain": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Explain a level by its terms and inputs */
        get: operations["Levels_explain"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/constituents/{date}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What an index held on a day */
        get: operations["Holdings_on"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/weights": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Weights or exposures on up to 40 days, spread over a range */
        get: operations["Holdings_weights"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/holding-changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the changes of holdings, with their causes */
        get: operations["Holdings_holdings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/divisors": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the changes of the divisor, with their causes */
        get: operations["Holdings_divisors"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/runs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Calculate an index, after the indices that it reads */
        post: operations["Runs_request"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List runs, newest first */
        get: operations["Runs_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/runs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a run and its progress */
        get: operations["Runs_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/files/{date}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The manifest of a day's files, with the SHA-256 of each */
        get: operations["Files_manifest"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/files/{date}/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One of a day's files. Its ETag is its SHA-256 */
        get: operations["Files_file"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/files/{date}.zip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A day's files of many indices */
        get: operations["Files_archive"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/feed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Publications, restatements and announcements after a cursor, in order */
        get: operations["Feed_read"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        ActionBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            /** @description Needed to change what a published level used. */
            reason?: string;
            symbol: string;
            /** Format: date */
            exDate: string;
            /** @enum {string} */
            type: "split" | "stock-dividend" | "cash-dividend" | "special-dividend" | "rights" | "spin-off" | "share-change" | "merger" | "delisting" | "insolvency" | "nationalization" | "symbol-change";
            /** Format: decimal */
            amount?: string;
            /** @description `3:2` or `1.5`. */
            ratio?: string;
            otherSymbol?: string;
        };
        ActionVersion: {
            id: string;
            symbol: string;
            /** Format: date */
            exDate: string;
            /** @enum {string} */
            type: "split" | "stock-dividend" | "cash-dividend" | "special-dividend" | "rights" | "spin-off" | "share-change" | "merger" | "delisting" | "insolvency" | "nationalization" | "symbol-change";
            /** Format: decimal */
            amount?: string;
            ratio?: string;
            otherSymbol?: string;
            source: components["schemas"]["DataSource"];
            isWithdrawn: boolean;
        };
        ActionVersionPage: {
            items: components["schemas"]["ActionVersion"][];
            next: string | null;
        };
        ApiKey: {
            id: string;
            userId: string;
            name: string;
            prefix: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string | null;
            /** Format: date-time */
            revokedAt: string | null;
        };
        ApiKeyPage: {
            items: components["schemas"]["ApiKey"][];
            next: string | null;
        };
        AppliedDefinition: {
            id: string;
            /** @enum {string} */
            status: "draft" | "live" | "ceased";
            definitionVersion: number;
            /** @enum {string} */
            change: "created" | "updated" | "unchanged";
        };
        AppliedDefinitionPage: {
            items: components["schemas"]["AppliedDefinition"][];
            next: string | null;
        };
        AuditEntry: {
            seq: number;
            /** Format: date-time */
            at: string;
            actor: string;
            action: string;
            subject: string;
            details: {
                [key: string]: unknown;
            };
            hash: string;
        };
        AuditEntryPage: {
            items: components["schemas"]["AuditEntry"][];
            next: string | null;
        };
        AuditVerification: {
            intact: boolean;
            entries: number;
            head: string;
            firstBroken?: {
                seq: number;
                cause: string;
            };
        };
        Calendar: {
            name: string;
            timeZone: string;
            usualClose: string;
            firstYear: number;
            lastYear: number;
            isBuiltIn: boolean;
        };
        CalendarDayBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            /** @description Needed to change what a published level used. */
            reason?: string;
            /**
             * @description A `closure` is unscheduled, and a `holiday` is known in advance.
             * @enum {string}
             */
            kind: "holiday" | "closure" | "early-close" | "open";
            /** @description `HH:MM`, for an early close. */
            close?: string;
        };
        CalendarPage: {
            items: components["schemas"]["Calendar"][];
            next: string | null;
        };
        Constituents: {
            index: string;
            /** Format: date */
            date: string;
            version: number;
            /** Format: decimal */
            level: string;
            backTested: boolean;
            /** Format: decimal */
            divisor?: string;
            holdings: components["schemas"]["Holding"][];
            proForma?: components["schemas"]["ProForma"];
        };
        DataChange: {
            id: number | null;
            added: number;
            unchanged: number;
            corrected: number;
            withdrawn: number;
            held: number;
            corrections: components["schemas"]["DataCorrection"][];
            heldValues: components["schemas"]["DoubtfulClose"][];
            warnings: string[];
            impact: {
                [key: string]: unknown;
            }[];
        };
        DataCorrection: {
            fact: string;
            old: string | null;
            new: string | null;
        };
        DataSource: {
            id: number;
            /** @enum {string} */
            kind: "import" | "entry" | "withdrawal" | "release" | "decision";
            name: string;
            actor: string;
            reason: string | null;
            /** Format: date-time */
            recordedAt: string;
            sha256: string | null;
        };
        DatedDivisorChange: {
            /** Format: date */
            date: string;
            position: number;
            /** @enum {string} */
            kind: "divisor";
            cause: string;
            /** @enum {string} */
            at: "open" | "close";
            /** Format: decimal */
            divisorBefore?: string;
            /** Format: decimal */
            divisor: string;
            /** Format: decimal */
            marketValueBefore?: string;
            /** Format: decimal */
            marketValueAfter: string;
        };
        DatedDivisorChangePage: {
            items: components["schemas"]["DatedDivisorChange"][];
            next: string | null;
        };
        DatedHoldingChange: {
            /** Format: date */
            date: string;
            position: number;
            /** @enum {string} */
            kind: "holding";
            cause: string;
            symbol: string;
            /** Format: decimal */
            units: string;
            /** Format: decimal */
            weight?: string;
            /** Format: decimal */
            tos?: string;
            /** Format: decimal */
            iwf?: string;
            /** Format: decimal */
            awf?: string;
        };
        DatedHoldingChangePage: {
            items: components["schemas"]["DatedHoldingChange"][];
            next: string | null;
        };
        DefinitionVersion: {
            version: number;
            actor: string;
            reason: string | null;
            /** Format: date-time */
            recordedAt: string;
            definition: {
                [key: string]: unknown;
            };
        };
        DefinitionVersionPage: {
            items: components["schemas"]["DefinitionVersion"][];
            next: string | null;
        };
        DivisorChange: {
            /** @enum {string} */
            kind: "divisor";
            cause: string;
            /** @enum {string} */
            at: "open" | "close";
            /** Format: decimal */
            divisorBefore?: string;
            /** Format: decimal */
            divisor: string;
            /** Format: decimal */
            marketValueBefore?: string;
            /** Format: decimal */
            marketValueAfter: string;
        };
        DoubtfulClose: {
            symbol: string;
            /** Format: date */
            date: string;
            /** Format: decimal */
            value: string;
            cause: string;
        };
        ExplainedInputs: {
            series: {
                symbol: string;
                field: string;
                values: {
                    /** Format: date */
                    date: string;
                    /** Format: date */
                    observedOn: string;
                    /** Format: decimal */
                    value: string;
                    symbol: string;
                    batch?: number;
                }[];
            }[];
            indices: {
                index: string;
                values: {
                    /** Format: date */
                    date: string;
                    /** Format: date */
                    observedOn: string;
                    /** Format: decimal */
                    value: string;
                    version?: number;
                }[];
            }[];
            actions: {
                symbol: string;
                /** Format: date */
                exDate: string;
                type: string;
                /** Format: decimal */
                amount?: string;
                ratio?: string;
                otherSymbol?: string;
                batch?: number;
            }[];
            rebalanceFiles: {
                index: string;
                /** Format: date */
                date: string;
                members: {
                    symbol: string;
                    /** Format: decimal */
                    weight?: string;
                }[];
                batch?: number;
            }[];
            rulings: {
                [key: string]: unknown;
            }[];
            batches: {
                id: number;
                kind: string;
                name: string;
                actor: string;
                reason?: string | null;
                /** Format: date-time */
                recordedAt: string;
                sha256?: string | null;
            }[];
        };
        Explanation: {
            /** Format: date */
            date: string;
            index: string;
            /** Format: decimal */
            level: string;
            version: number;
            backTested: boolean;
            carried: boolean;
            /** Format: date-time */
            publishedAt: string;
            /** Format: decimal */
            unroundedLevel: string;
            terms: {
                [key: string]: unknown;
            };
            holdings: components["schemas"]["Holding"][];
            /** Format: decimal */
            divisor?: string;
            proForma?: components["schemas"]["ProForma"];
            changes: (components["schemas"]["HoldingChange"] | components["schemas"]["DivisorChange"])[];
            warnings: string[];
            calculation: {
                id: number;
                /** @enum {string} */
                kind: "back-test" | "daily" | "restatement";
                engine: string;
                engineVersion: number;
                definitionVersion: number;
                batch: number;
                actor: string;
            };
            inputs: components["schemas"]["ExplainedInputs"];
            versions: components["schemas"]["Level"][];
        };
        Fault: {
            place: string;
            cause: string;
            row?: number;
            column?: string;
            value?: string;
        };
        Feed: {
            items: components["schemas"]["FeedEvent"][];
            next: string;
        };
        FeedEvent: {
            cursor: string;
            /** @enum {string} */
            type: "publication" | "restatement" | "announcement";
            index: string;
            /** Format: date-time */
            at: string;
            data: {
                [key: string]: unknown;
            };
        };
        FileReading: {
            /** @enum {string} */
            kind: "observations" | "wide-table" | "actions" | "rebalance" | "instruments" | "ticks" | "option-quotes" | "option-chain" | "calendar-days" | "rulings" | "levels";
            /** @enum {string} */
            format: "text" | "xlsx" | "json";
            rows: number;
            encoding?: string;
            separator?: string;
            sheet?: string;
            columns: {
                recognised: {
                    header: string;
                    as: string;
                }[];
                ignored: string[];
            };
            /** @enum {string} */
            dateOrder?: "dmy" | "mdy" | "ymd";
            /** @enum {string} */
            decimalMark?: "." | ",";
            notes: string[];
        };
        Health: {
            /** @enum {string} */
            status: "ok";
        };
        HeldValue: {
            id: number;
            symbol: string;
            /** Format: date */
            date: string;
            /** Format: decimal */
            value: string;
            cause: string;
            /** @enum {string} */
            status: "open" | "released" | "rejected" | "superseded";
            source: components["schemas"]["DataSource"];
            settledBy: components["schemas"]["DataSource"] | null;
        };
        HeldValuePage: {
            items: components["schemas"]["HeldValue"][];
            next: string | null;
        };
        Holding: {
            symbol: string;
            name?: string;
            /** Format: decimal */
            price: string;
            /** Format: date */
            carriedFrom?: string;
            currency?: string;
            /** Format: decimal */
            fx?: string;
            /** Format: decimal */
            units: string;
            /** Format: decimal */
            weight: string;
            /** Format: decimal */
            tos?: string;
            /** Format: decimal */
            iwf?: string;
            /** Format: decimal */
            awf?: string;
        };
        HoldingChange: {
            /** @enum {string} */
            kind: "holding";
            cause: string;
            symbol: string;
            /** Format: decimal */
            units: string;
            /** Format: decimal */
            weight?: string;
            /** Format: decimal */
            tos?: string;
            /** Format: decimal */
            iwf?: string;
            /** Format: decimal */
            awf?: string;
        };
        Import: {
            id: number;
            added: number;
            unchanged: number;
            corrected: number;
            withdrawn: number;
            held: number;
            corrections: components["schemas"]["DataCorrection"][];
            heldValues: components["schemas"]["DoubtfulClose"][];
            warnings: string[];
            impact: {
                [key: string]: unknown;
            }[];
            name: string;
            sha256: string;
            size: number;
            read: components["schemas"]["FileReading"];
            actor: string;
            reason: string | null;
            /** Format: date-time */
            recordedAt: string;
        };
        ImportPage: {
            items: components["schemas"]["Import"][];
            next: string | null;
        };
        ImportReport: {
            id: number | null;
            added: number;
            unchanged: number;
            corrected: number;
            withdrawn: number;
            held: number;
            corrections: components["schemas"]["DataCorrection"][];
            heldValues: components["schemas"]["DoubtfulClose"][];
            warnings: string[];
            impact: {
                [key: string]: unknown;
            }[];
            name: string;
            sha256: string;
            size: number;
            read: components["schemas"]["FileReading"];
        };
        Index: {
            id: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "live" | "ceased";
            engine: string;
            currency: string;
            calendar: string;
            tickers: string[];
            decimals: number;
            definitionVersion: number;
            /** Format: date-time */
            launchedAt: string | null;
            /** Format: date */
            backTestedThrough: string | null;
            /** Format: date */
            finalDay: string | null;
            latest?: components["schemas"]["Level"];
            previous?: components["schemas"]["Level"];
            description?: string;
            definition?: {
                [key: string]: unknown;
            };
            upstream: string[];
            dependants: string[];
        };
        IndexSummary: {
            id: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "live" | "ceased";
            engine: string;
            currency: string;
            calendar: string;
            tickers: string[];
            decimals: number;
            definitionVersion: number;
            /** Format: date-time */
            launchedAt: string | null;
            /** Format: date */
            backTestedThrough: string | null;
            /** Format: date */
            finalDay: string | null;
            latest?: components["schemas"]["Level"];
            previous?: components["schemas"]["Level"];
        };
        IndexSummaryPage: {
            items: components["schemas"]["IndexSummary"][];
            next: string | null;
        };
        Instrument: {
            symbol: string;
            details: components["schemas"]["InstrumentDetails"];
            symbols: {
                symbol: string;
                /** Format: date */
                from: string | null;
                /** Format: date */
                until: string | null;
            }[];
            rows: components["schemas"]["InstrumentRow"][];
            fields: ("close" | "open" | "high" | "low" | "volume" | "twap" | "highSnap" | "lowSnap" | "shares" | "float")[];
        };
        InstrumentBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            /** @description Needed to change what a published level used. */
            reason?: string;
            /**
             * Format: date
             * @description From this day the symbol names this instrument, and no longer whichever had it before.
             */
            from?: string;
            name?: string;
            type?: string;
            currency?: string;
            country?: string;
            issuer?: string;
            isin?: string;
            figi?: string;
            cusip?: string;
            sedol?: string;
            calendar?: string;
            maxStaleDays?: number;
            /**
             * Format: decimal
             * @description The largest daily move that needs no action, such as 0.25.
             */
            maxMove?: string;
            /** @enum {string} */
            frequency?: "daily" | "weekly" | "monthly" | "irregular";
        };
        InstrumentDetails: {
            name?: string;
            type?: string;
            currency?: string;
            country?: string;
            issuer?: string;
            isin?: string;
            figi?: string;
            cusip?: string;
            sedol?: string;
            maxStaleDays?: number;
            /** Format: decimal */
            maxMove?: string;
            calendar?: string;
            /** @enum {string} */
            frequency?: "daily" | "weekly" | "monthly" | "irregular";
        };
        InstrumentRow: {
            symbol: string;
            /** Format: date */
            from?: string;
            name?: string;
            type?: string;
            currency?: string;
            country?: string;
            issuer?: string;
            isin?: string;
            figi?: string;
            cusip?: string;
            sedol?: string;
            maxStaleDays?: number;
            /** Format: decimal */
            maxMove?: string;
            calendar?: string;
            /** @enum {string} */
            frequency?: "daily" | "weekly" | "monthly" | "irregular";
        };
        InstrumentVersion: {
            symbol: string;
            /** Format: date */
            from?: string;
            name?: string;
            type?: string;
            currency?: string;
            country?: string;
            issuer?: string;
            isin?: string;
            figi?: string;
            cusip?: string;
            sedol?: string;
            maxStaleDays?: number;
            /** Format: decimal */
            maxMove?: string;
            calendar?: string;
            /** @enum {string} */
            frequency?: "daily" | "weekly" | "monthly" | "irregular";
            isWithdrawn: boolean;
            source: components["schemas"]["DataSource"];
        };
        InstrumentVersionPage: {
            items: components["schemas"]["InstrumentVersion"][];
            next: string | null;
        };
        InstrumentWithdrawalBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            reason: string;
            /**
             * Format: date
             * @description From this day the symbol names this instrument, and no longer whichever had it before.
             */
            from?: string;
        };
        JustifiedBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            reason: string;
        };
        Level: {
            /** Format: date */
            date: string;
            index: string;
            /** Format: decimal */
            level: string;
            version: number;
            backTested: boolean;
            carried: boolean;
            /** Format: date-time */
            publishedAt: string;
        };
        LevelPage: {
            items: components["schemas"]["Level"][];
            next: string | null;
        };
        ListedFile: {
            /** @enum {string} */
            name: "levels.csv" | "levels.json" | "close.csv" | "close.json" | "open.csv" | "open.json" | "events.csv" | "events.json" | "pro-forma.csv" | "pro-forma.json" | "manifest.json";
            rows: number;
            bytes: number;
            sha256: string;
            problem?: string;
        };
        Manifest: {
            index: string;
            /** Format: date */
            date: string;
            version: number;
            backTested: boolean;
            /** Format: decimal */
            level: string;
            /** @enum {string} */
            layout: "basket" | "strategy";
            layoutVersion: number;
            files: components["schemas"]["ListedFile"][];
        };
        NewApiKey: {
            id: string;
            userId: string;
            name: string;
            prefix: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string | null;
            /** Format: date-time */
            revokedAt: string | null;
            key: string;
        };
        NewApiKeyBody: {
            /** Format: uuid */
            userId: string;
            name?: string;
            /** Format: date-time */
            expiresAt?: string;
        };
        NewUserBody: {
            /** @description The ids of the live indices that a subscriber may read, or `*` for all. */
            entitlements?: string[];
            password?: string;
            /** Format: email */
            email: string;
            name: string;
            roles: ("admin" | "operator" | "committee" | "subscriber")[];
        };
        Observation: {
            /** Format: date */
            date: string;
            /** Format: decimal */
            value: string;
            batch: number;
            version: number;
        };
        ObservationBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            /** @description Needed to change what a published level used. */
            reason?: string;
            /** Format: decimal */
            value: string;
        };
        ObservationPage: {
            items: components["schemas"]["Observation"][];
            next: string | null;
        };
        ObservationVersion: {
            /** Format: decimal */
            value: string | null;
            source: components["schemas"]["DataSource"];
        };
        ObservationVersionPage: {
            items: components["schemas"]["ObservationVersion"][];
            next: string | null;
        };
        PasswordBody: {
            current: string;
            password: string;
        };
        ProForma: {
            /** Format: date */
            determination: string;
            /** Format: date */
            effective: string;
            holdings: components["schemas"]["Holding"][];
        };
        Problem: {
            type: string;
            title: string;
            status: number;
            detail: string;
            errors?: components["schemas"]["Fault"][];
            total?: number;
        };
        RebalanceFileVersion: {
            index: string;
            /** Format: date */
            date: string;
            members: {
                symbol: string;
                /** Format: decimal */
                weight?: string;
            }[];
            isWithdrawn: boolean;
            source: components["schemas"]["DataSource"];
        };
        RebalanceFileVersionPage: {
            items: components["schemas"]["RebalanceFileVersion"][];
            next: string | null;
        };
        RecordedAction: {
            id: string;
            symbol: string;
            /** Format: date */
            exDate: string;
            /** @enum {string} */
            type: "split" | "stock-dividend" | "cash-dividend" | "special-dividend" | "rights" | "spin-off" | "share-change" | "merger" | "delisting" | "insolvency" | "nationalization" | "symbol-change";
            /** Format: decimal */
            amount?: string;
            ratio?: string;
            otherSymbol?: string;
            source: components["schemas"]["DataSource"];
        };
        RecordedActionPage: {
            items: components["schemas"]["RecordedAction"][];
            next: string | null;
        };
        Run: {
            id: string;
            index: string;
            /** @enum {string} */
            status: "queued" | "running" | "waiting" | "succeeded" | "failed";
            /** Format: date */
            to: string | null;
            progress: {
                done: number;
                total: number;
            };
            waitingFor: string[];
            warnings: string[];
            error: string | null;
            actor: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            finishedAt: string | null;
            upstream: components["schemas"]["RunSummary"][];
        };
        RunBody: {
            /**
             * Format: date
             * @description Without it, as far as closes and data allow
             */
            to?: string;
        };
        RunSummary: {
            id: string;
            index: string;
            /** @enum {string} */
            status: "queued" | "running" | "waiting" | "succeeded" | "failed";
            /** Format: date */
            to: string | null;
            progress: {
                done: number;
                total: number;
            };
            waitingFor: string[];
            warnings: string[];
            error: string | null;
            actor: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            finishedAt: string | null;
        };
        RunSummaryPage: {
            items: components["schemas"]["RunSummary"][];
            next: string | null;
        };
        Session: {
            id: string;
            email: string;
            name: string;
            roles: ("admin" | "operator" | "committee" | "subscriber")[];
            entitlements: string[];
            csrfToken?: string;
        };
        SignInBody: {
            email: string;
            password: string;
        };
        SpecialDay: {
            /** Format: date */
            date: string;
            /** @enum {string} */
            kind: "holiday" | "closure" | "early-close" | "open";
            close?: string;
            batch: number | null;
        };
        SpecialDayPage: {
            items: components["schemas"]["SpecialDay"][];
            next: string | null;
        };
        SymbolSummary: {
            symbol: string;
            name: string | null;
            type: string | null;
            currency: string | null;
            /** Format: date */
            lastDate: string | null;
            /** Format: decimal */
            lastClose: string | null;
        };
        SymbolSummaryPage: {
            items: components["schemas"]["SymbolSummary"][];
            next: string | null;
        };
        Template: {
            name: string;
            description: string;
            indices: {
                id: string;
                name: string;
                engine: string;
            }[];
            text: string;
        };
        TemplatePage: {
            items: components["schemas"]["Template"][];
            next: string | null;
        };
        User: {
            id: string;
            email: string;
            name: string;
            roles: ("admin" | "operator" | "committee" | "subscriber")[];
            entitlements: string[];
            hasPassword: boolean;
            disabled: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        UserChangeBody: {
            /** @description The ids of the live indices that a subscriber may read, or `*` for all. */
            entitlements?: string[];
            password?: string;
            name?: string;
            roles?: ("admin" | "operator" | "committee" | "subscriber")[];
            disabled?: boolean;
        };
        UserPage: {
            items: components["schemas"]["User"][];
            next: string | null;
        };
        Weights: {
            /** Format: date */
            date: string;
            weights: {
                symbol: string;
                /** Format: decimal */
                weight: string;
            }[];
        };
        WeightsPage: {
            items: components["schemas"]["Weights"][];
            next: string | null;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type ActionBody = components['schemas']['ActionBody'];
export type ActionVersion = components['schemas']['ActionVersion'];
export type ActionVersionPage = components['schemas']['ActionVersionPage'];
export type ApiKey = components['schemas']['ApiKey'];
export type ApiKeyPage = components['schemas']['ApiKeyPage'];
export type AppliedDefinition = components['schemas']['AppliedDefinition'];
export type AppliedDefinitionPage = components['schemas']['AppliedDefinitionPage'];
export type AuditEntry = components['schemas']['AuditEntry'];
export type AuditEntryPage = components['schemas']['AuditEntryPage'];
export type AuditVerification = components['schemas']['AuditVerification'];
export type Calendar = components['schemas']['Calendar'];
export type CalendarDayBody = components['schemas']['CalendarDayBody'];
export type CalendarPage = components['schemas']['CalendarPage'];
export type Constituents = components['schemas']['Constituents'];
export type DataChange = components['schemas']['DataChange'];
export type DataCorrection = components['schemas']['DataCorrection'];
export type DataSource = components['schemas']['DataSource'];
export type DatedDivisorChange = components['schemas']['DatedDivisorChange'];
export type DatedDivisorChangePage = components['schemas']['DatedDivisorChangePage'];
export type DatedHoldingChange = components['schemas']['DatedHoldingChange'];
export type DatedHoldingChangePage = components['schemas']['DatedHoldingChangePage'];
export type DefinitionVersion = components['schemas']['DefinitionVersion'];
export type DefinitionVersionPage = components['schemas']['DefinitionVersionPage'];
export type DivisorChange = components['schemas']['DivisorChange'];
export type DoubtfulClose = components['schemas']['DoubtfulClose'];
export type ExplainedInputs = components['schemas']['ExplainedInputs'];
export type Explanation = components['schemas']['Explanation'];
export type Fault = components['schemas']['Fault'];
export type Feed = components['schemas']['Feed'];
export type FeedEvent = components['schemas']['FeedEvent'];
export type FileReading = components['schemas']['FileReading'];
export type Health = components['schemas']['Health'];
export type HeldValue = components['schemas']['HeldValue'];
export type HeldValuePage = components['schemas']['HeldValuePage'];
export type Holding = components['schemas']['Holding'];
export type HoldingChange = components['schemas']['HoldingChange'];
export type Import = components['schemas']['Import'];
export type ImportPage = components['schemas']['ImportPage'];
export type ImportReport = components['schemas']['ImportReport'];
export type Index = components['schemas']['Index'];
export type IndexSummary = components['schemas']['IndexSummary'];
export type IndexSummaryPage = components['schemas']['IndexSummaryPage'];
export type Instrument = components['schemas']['Instrument'];
export type InstrumentBody = components['schemas']['InstrumentBody'];
export type InstrumentDetails = components['schemas']['InstrumentDetails'];
export type InstrumentRow = components['schemas']['InstrumentRow'];
export type InstrumentVersion = components['schemas']['InstrumentVersion'];
export type InstrumentVersionPage = components['schemas']['InstrumentVersionPage'];
export type InstrumentWithdrawalBody = components['schemas']['InstrumentWithdrawalBody'];
export type JustifiedBody = components['schemas']['JustifiedBody'];
export type Level = components['schemas']['Level'];
export type LevelPage = components['schemas']['LevelPage'];
export type ListedFile = components['schemas']['ListedFile'];
export type Manifest = components['schemas']['Manifest'];
export type NewApiKey = components['schemas']['NewApiKey'];
export type NewApiKeyBody = components['schemas']['NewApiKeyBody'];
export type NewUserBody = components['schemas']['NewUserBody'];
export type Observation = components['schemas']['Observation'];
export type ObservationBody = components['schemas']['ObservationBody'];
export type ObservationPage = components['schemas']['ObservationPage'];
export type ObservationVersion = components['schemas']['ObservationVersion'];
export type ObservationVersionPage = components['schemas']['ObservationVersionPage'];
export type PasswordBody = components['schemas']['PasswordBody'];
export type ProForma = components['schemas']['ProForma'];
export type Problem = components['schemas']['Problem'];
export type RebalanceFileVersion = components['schemas']['RebalanceFileVersion'];
export type RebalanceFileVersionPage = components['schemas']['RebalanceFileVersionPage'];
export type RecordedAction = components['schemas']['RecordedAction'];
export type RecordedActionPage = components['schemas']['RecordedActionPage'];
export type Run = components['schemas']['Run'];
export type RunBody = components['schemas']['RunBody'];
export type RunSummary = components['schemas']['RunSummary'];
export type RunSummaryPage = components['schemas']['RunSummaryPage'];
export type Session = components['schemas']['Session'];
export type SignInBody = components['schemas']['SignInBody'];
export type SpecialDay = components['schemas']['SpecialDay'];
export type SpecialDayPage = components['schemas']['SpecialDayPage'];
export type SymbolSummary = components['schemas']['SymbolSummary'];
export type SymbolSummaryPage = components['schemas']['SymbolSummaryPage'];
export type Template = components['schemas']['Template'];
export type TemplatePage = components['schemas']['TemplatePage'];
export type User = components['schemas']['User'];
export type UserChangeBody = components['schemas']['UserChangeBody'];
export type UserPage = components['schemas']['UserPage'];
export type Weights = components['schemas']['Weights'];
export type WeightsPage = components['schemas']['WeightsPage'];
export type $defs = Record<string, never>;
export interface operations {
    Health_live: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the process answers */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Health_ready: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the database answers */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Session_current: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Who the caller is */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Session_signIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SignInBody"];
            };
        };
        responses: {
            /** @description Sign in, and get a session cookie */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Session"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Session_signOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Sign out */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Session_changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordBody"];
            };
        };
        responses: {
            /** @description Change the caller's own password, which ends their sessions */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List users */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewUserBody"];
            };
        };
        responses: {
            /** @description Add a user */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Users_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UserChangeBody"];
            };
        };
        responses: {
            /** @description Change a user's name, roles, entitlements or password, or disable them */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ApiKeys_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                userId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List API keys */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKeyPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ApiKeys_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewApiKeyBody"];
            };
        };
        responses: {
            /** @description Make an API key, which is shown only in this answer */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewApiKey"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ApiKeys_revoke: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Revoke an API key */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ApiKey"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Audit_search: {
        parameters: {
            query?: {
                actor?: string;
                /** @description An action, or its beginning: `index.` */
                action?: string;
                /** @description Such as `index:DEFENDER` */
                subject?: string;
                /** @description Found anywhere in the entry */
                text?: string;
                from?: string;
                to?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Search the audit log, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditEntryPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Audit_export: {
        parameters: {
            query?: {
                actor?: string;
                /** @description An action, or its beginning: `index.` */
                action?: string;
                /** @description Such as `index:DEFENDER` */
                subject?: string;
                /** @description Found anywhere in the entry */
                text?: string;
                from?: string;
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Export the audit log, with the text that each hash was made from */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Audit_verify: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Check the audit log's hash chain */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditVerification"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Imports_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List imports, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Imports_create: {
        parameters: {
            query: {
                /** @description The file's name, which is also the symbol of a file that holds one series. */
                name: string;
                /** @description Shows what would happen, and stores nothing. */
                dryRun?: boolean;
                /** @description Needed to change what a published level used. */
                reason?: string;
                /** @description For a file of one series. */
                symbol?: string;
                /** @description For a rebalance with no index column. */
                index?: string;
                /** @description For a rebalance with no date column. */
                date?: string;
                dateOrder?: "dmy" | "mdy" | "ymd";
                decimalMark?: "." | ",";
                /** @description The name of a workbook's sheet. */
                sheet?: string;
                /** @description For text that has no byte-order mark and is not UTF-8. */
                encoding?: string;
                /** @description Leaves out cash lines, and scales the weights to sum to 1. */
                rescale?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Import a file of any kind, whole or not at all */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportReport"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Imports_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read what came of an import */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Import"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Imports_download: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Download the file as it was uploaded */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Instruments_search: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Part of a symbol, name, issuer or identifier. */
                search?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Search symbols */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SymbolSummaryPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Instruments_get: {
        parameters: {
            query?: {
                /** @description The day on which it has the symbol. The default is today. */
                date?: string;
                asOf?: string;
            };
            header?: never;
            path: {
                symbol: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read an instrument with its dated symbols */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Instrument"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Instruments_replace: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                symbol: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InstrumentBody"];
            };
        };
        responses: {
            /** @description Set an instrument's row. A detail that is left out is cleared */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Instruments_versions: {
        parameters: {
            query?: {
                /** @description From this day the symbol names this instrument, and no longer whichever had it before. */
                from?: string;
            };
            header?: never;
            path: {
                symbol: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the versions of an instrument's row */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InstrumentVersionPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Instruments_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                symbol: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InstrumentWithdrawalBody"];
            };
        };
        responses: {
            /** @description Withdraw an instrument's row */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Series_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                from?: string;
                to?: string;
                /** @description Reads what was known at this instant. */
                asOf?: string;
                /** @description By date. The default is `asc`. */
                order?: "asc" | "desc";
            };
            header?: never;
            path: {
                symbol: string;
                field: "close" | "open" | "high" | "low" | "volume" | "twap" | "highSnap" | "lowSnap" | "shares" | "float";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a series, as it is or as it was known at an instant */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObservationPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Series_versions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                symbol: string;
                field: "close" | "open" | "high" | "low" | "volume" | "twap" | "highSnap" | "lowSnap" | "shares" | "float";
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the versions of one day's value */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ObservationVersionPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Series_enter: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                symbol: string;
                field: "close" | "open" | "high" | "low" | "volume" | "twap" | "highSnap" | "lowSnap" | "shares" | "float";
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ObservationBody"];
            };
        };
        responses: {
            /** @description Enter or correct one day's value */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Series_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                symbol: string;
                field: "close" | "open" | "high" | "low" | "volume" | "twap" | "highSnap" | "lowSnap" | "shares" | "float";
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JustifiedBody"];
            };
        };
        responses: {
            /** @description Withdraw one day's value */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CorporateActions_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                from?: string;
                to?: string;
                /** @description Reads what was known at this instant. */
                asOf?: string;
                /** @description As the symbol or the other symbol. */
                symbol?: string;
                type?: "split" | "stock-dividend" | "cash-dividend" | "special-dividend" | "rights" | "spin-off" | "share-change" | "merger" | "delisting" | "insolvency" | "nationalization" | "symbol-change";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List corporate actions, the latest ex-date first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecordedActionPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CorporateActions_enter: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ActionBody"];
            };
        };
        responses: {
            /** @description Enter a corporate action */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CorporateActions_versions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the versions of a corporate action */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ActionVersionPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CorporateActions_amend: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ActionBody"];
            };
        };
        responses: {
            /** @description Amend a corporate action */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CorporateActions_cancel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JustifiedBody"];
            };
        };
        responses: {
            /** @description Cancel a corporate action */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    HeldValues_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                status?: "open" | "released" | "rejected" | "superseded";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the closes that were kept from live indices, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HeldValuePage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    HeldValues_release: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JustifiedBody"];
            };
        };
        responses: {
            /** @description Release a held value, so that indices use it */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    HeldValues_reject: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JustifiedBody"];
            };
        };
        responses: {
            /** @description Reject a held value */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Calendars_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List calendars */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CalendarPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Calendars_specialDays: {
        parameters: {
            query: {
                year: number;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List a year's holidays, closures and early closes */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SpecialDayPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Calendars_set: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CalendarDayBody"];
            };
        };
        responses: {
            /** @description Add a closure, holiday or early close, or open a day */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Calendars_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JustifiedBody"];
            };
        };
        responses: {
            /** @description Withdraw a day that was added to a calendar */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RebalanceFiles_versions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                index: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the versions of a rebalance file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RebalanceFileVersionPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RebalanceFiles_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                index: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["JustifiedBody"];
            };
        };
        responses: {
            /** @description Withdraw a rebalance file */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataChange"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Indices_templates: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the definitions that ship with Indexdesk */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TemplatePage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Indices_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                status?: "draft" | "live" | "ceased";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List indices with their latest levels */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IndexSummaryPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Indices_apply: {
        parameters: {
            query?: {
                /** @description Checks, and stores nothing */
                dryRun?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/yaml": string;
                "application/json": string;
            };
        };
        responses: {
            /** @description Add or change drafts from their definitions */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AppliedDefinitionPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Indices_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read an index */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Index"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Indices_versions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the versions of an index's definition */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DefinitionVersionPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Indices_launch: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Make a draft's history official and start its daily cycle */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Index"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Levels_list: {
        parameters: {
            query?: {
                from?: string;
                to?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Gives what had been published by this instant */
                asOf?: string;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List levels, oldest first; as CSV, all of them */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LevelPage"];
                    "text/csv": string;
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Levels_explain: {
        parameters: {
            query?: {
                /** @description The latest if absent */
                version?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Explain a level by its terms and inputs */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Explanation"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Holdings_on: {
        parameters: {
            query?: {
                /** @description The latest if absent */
                version?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What an index held on a day */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Constituents"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Holdings_weights: {
        parameters: {
            query?: {
                from?: string;
                to?: string;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Weights or exposures on up to 40 days, spread over a range */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WeightsPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Holdings_holdings: {
        parameters: {
            query?: {
                from?: string;
                to?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the changes of holdings, with their causes */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DatedHoldingChangePage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Holdings_divisors: {
        parameters: {
            query?: {
                from?: string;
                to?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the changes of the divisor, with their causes */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DatedDivisorChangePage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Runs_request: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RunBody"];
            };
        };
        responses: {
            /** @description Calculate an index, after the indices that it reads */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Runs_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Only those of this index */
                index?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List runs, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RunSummaryPage"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Runs_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a run and its progress */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Run"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Files_manifest: {
        parameters: {
            query?: {
                /** @description The latest if absent */
                version?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The manifest of a day's files, with the SHA-256 of each */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Manifest"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Files_file: {
        parameters: {
            query?: {
                /** @description The latest if absent */
                version?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                date: string;
                name: "levels.csv" | "levels.json" | "close.csv" | "close.json" | "open.csv" | "open.json" | "events.csv" | "events.json" | "pro-forma.csv" | "pro-forma.json" | "manifest.json";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One of a day's files. Its ETag is its SHA-256 */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/json": string;
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Files_archive: {
        parameters: {
            query?: {
                /** @description If absent, all launched indices that the caller may see */
                index?: string[];
                kind?: ("levels" | "close" | "open" | "events" | "pro-forma")[];
                /** @description Both if absent */
                format?: "csv" | "json";
            };
            header?: never;
            path: {
                /** @description `latest` gives the latest day of each index */
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A day's files of many indices */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
    Feed_read: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Only those of this index */
                index?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Publications, restatements and announcements after a cursor, in order */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Feed"];
                };
            };
            /** @description RFC 9457 problem details */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/problem+json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
