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
        /** Whether the database answers, and any fault of the job queue */
        get: operations["Health_ready"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/queue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the job queue takes work */
        get: operations["Health_queue"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Prometheus metrics of the whole platform */
        get: operations["Metrics_scrape"];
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
    "/v1/sign-in": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The ways of signing in that the platform offers */
        get: operations["SignIn_options"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-in/link-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mail a link for a forgotten password, if the address has one */
        post: operations["SignIn_requestLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-in/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Whose invitation or password reset a link is. This does not use it up */
        post: operations["SignIn_describeLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-in/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Use a link to set a password */
        post: operations["SignIn_setPassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-in/single-sign-on": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Begin a single sign-on: where to send the browser */
        post: operations["SignIn_begin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-in/single-sign-on/answer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Finish a single sign-on, and get a session cookie */
        post: operations["SignIn_finish"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/one-time-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the caller has one-time codes, and needs them */
        get: operations["OneTimeCodes_status"];
        put?: never;
        /** Get a secret for an authenticator */
        post: operations["OneTimeCodes_begin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/one-time-codes/confirmation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Turn one-time codes on with a first code, and get recovery codes */
        post: operations["OneTimeCodes_confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/one-time-codes/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace the recovery codes */
        post: operations["OneTimeCodes_renew"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/one-time-codes/removal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Turn one-time codes off */
        post: operations["OneTimeCodes_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the caller's API keys */
        get: operations["OwnKeys_list"];
        put?: never;
        /** Make an API key for the caller, who must be signed in */
        post: operations["OwnKeys_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Revoke one of the caller's API keys */
        delete: operations["OwnKeys_revoke"];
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
    "/v1/users/{id}/links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Invite a user, or reset their password, by a one-time link */
        post: operations["UserSignIn_issueLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{id}/links/part": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Collect the caller's part of a link that two admins have vouched for */
        post: operations["UserSignIn_collect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{id}/identity": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Unlink a user from their account at the identity provider */
        delete: operations["UserSignIn_unlink"];
        options?: never;
        head?: never;
        patch?: never;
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
    "/v1/settings/security": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** How people sign in, and whether stored credentials are encrypted */
        get: operations["Security_status"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/settings/dual-control": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether changes need two people, and which credentials to replace */
        get: operations["DualControl_get"];
        /** Turn dual control on, or with a second admin off */
        put: operations["DualControl_set"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-offs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List sign-offs, newest first */
        get: operations["SignOffs_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-offs/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a sign-off with its preview */
        get: operations["SignOffs_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-offs/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download the file that a sign-off is about */
        get: operations["SignOffs_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-offs/{id}/decision": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Approve or reject another person's change. Approving makes it. */
        post: operations["SignOffs_decide"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-offs/{id}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a change of your own that waits for a sign-off */
        post: operations["SignOffs_withdraw"];
        delete?: never;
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
    "/v1/audit/heads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the audit log's signed heads, newest first */
        get: operations["Audit_heads"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/audit/signing-key": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace the key that signs the audit log's head, and sign with it */
        post: operations["Audit_replaceKey"];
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
    "/v1/column-fields": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the fields that a column can be read as */
        get: operations["ColumnMappings_fields"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/column-mappings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the saved column mappings */
        get: operations["ColumnMappings_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/column-mappings/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Save a column mapping, or replace the one of that name */
        put: operations["ColumnMappings_save"];
        post?: never;
        /** Remove a column mapping */
        delete: operations["ColumnMappings_remove"];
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
    "/v1/attributes/{symbol}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a symbol's dated attributes, newest first */
        get: operations["Attributes_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/attributes/{symbol}/{attribute}/{date}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the versions of an attribute's value */
        get: operations["Attributes_versions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/attributes/{symbol}/{attribute}/{date}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Enter or correct an attribute's value from a day on */
        put: operations["Attributes_enter"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/attributes/{symbol}/{attribute}/{date}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw an attribute's value, so that the one before it holds */
        post: operations["Attributes_withdraw"];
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
    "/v1/imported-ticks/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a tick that was imported */
        post: operations["TimedPrices_withdrawTick"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/option-quotes/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw an option quote */
        post: operations["TimedPrices_withdrawQuote"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sources": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the sources of market data */
        get: operations["Sources_list"];
        put?: never;
        /** Add a source */
        post: operations["Sources_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sources/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Test the connection of a source that is not saved */
        post: operations["Sources_testNew"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sources/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a source */
        get: operations["Sources_get"];
        put?: never;
        post?: never;
        /** Remove a source. Its imports stay */
        delete: operations["Sources_remove"];
        options?: never;
        head?: never;
        /** Change, pause or resume a source */
        patch: operations["Sources_change"];
        trace?: never;
    };
    "/v1/sources/{id}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Test a source's connection, with changes that are not saved */
        post: operations["Sources_testSaved"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sources/{id}/poll": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Look for new files now */
        post: operations["Sources_poll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/source-files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the files that sources have brought, newest first */
        get: operations["SourceFiles_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/source-files/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download the file as it was fetched */
        get: operations["SourceFiles_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/source-files/{id}/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Import a file that waits for an operator */
        post: operations["SourceFiles_import"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/source-files/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Have the source take a refused file again */
        post: operations["SourceFiles_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/source-files/{id}/dismissal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Dismiss a file that needs a person */
        post: operations["SourceFiles_dismiss"];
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
        /** Discard a draft and its variants */
        delete: operations["Workbench_discard"];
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
        /** Make the history of a draft and of its family's drafts official, and start the daily cycle */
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
    "/v1/indices/{id}/rebalance-days": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the past days on which a rebalance changed the holdings */
        get: operations["Holdings_rebalanceDays"];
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
    "/v1/templates/data-needs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the data that each template needs, and which is missing */
        get: operations["Workbench_templateNeeds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/data-needs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** List the data that unsaved definitions need, and which is missing */
        post: operations["Workbench_definitionNeeds"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/data-needs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the data that a back-test needs, and which is missing */
        get: operations["Workbench_indexNeeds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Set the members of a draft's first day */
        put: operations["Workbench_setMembers"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/copies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Duplicate an index as a draft, with its variants and members */
        post: operations["Workbench_duplicate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/launch-warnings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List what would go wrong soon after the launch of a draft */
        get: operations["Workbench_warnings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/index-list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Search and sort indices, with their families and trends */
        get: operations["Lists_listIndices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments/{symbol}/holders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the live indices that hold a symbol, or are about to */
        get: operations["Lists_listHolders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/coming-actions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the corporate actions that live indices have yet to apply */
        get: operations["Lists_listComingActions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/attribution": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What each holding, sector and country contributed to a span's return */
        get: operations["Reporting_attribution"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/levels/{date}/move": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Why a level moved: its contributions, and the formula with the day's numbers */
        get: operations["Reporting_move"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/statistics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Returns and risk by period and calendar year, against a benchmark */
        get: operations["Reporting_statistics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/performance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Each day's level, drawdown and rebased benchmark */
        get: operations["Reporting_performance"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/profile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Key facts, the ten largest holdings, and weights by sector and country */
        get: operations["Reporting_profile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/history.{format}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The levels as a file, with the back-tested days marked */
        get: operations["Reporting_history"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/factsheet.pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A factsheet of one or two pages */
        get: operations["Reporting_factsheet"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/comparison": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Compare indices and a benchmark over the days that all cover */
        get: operations["Comparison_compare"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/turnover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One-way turnover over a span, and by calendar year */
        get: operations["Comparison_turnover"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/levels/{date}/differences": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Show what differs between two versions of a level */
        get: operations["Proof_compare"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/levels/{date}/evidence.zip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The files from which `indexdesk calc` reproduces a level */
        get: operations["Proof_pack"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/reconciliations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List reconciliations, newest first */
        get: operations["Reconciliations_list"];
        put?: never;
        post: operations["Reconciliations_reconcile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/reconciliations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a reconciliation with all that it found */
        get: operations["Reconciliations_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/reconciliations/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The agent's file, as it was sent */
        get: operations["Reconciliations_file"];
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
        /** Calculate an index and its family, after the indices that they read */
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
    "/v1/indices/{id}/calculations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an index's daily runs, back-tests and restatements, newest first */
        get: operations["Calculations_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/restatements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List restatements, newest first */
        get: operations["Restatements_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/restatements/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a restatement, with each day as published and as recalculated */
        get: operations["Restatements_get"];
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
    "/v1/indices/{id}/family/{date}/levels.{format}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A day's levels of those of a family that the caller may read */
        get: operations["Files_family"];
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
    "/v1/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The day at a glance, for every live index */
        get: operations["Cycle_status"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The day of one live index, with all that it waits for */
        get: operations["Cycle_indexStatus"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/alerts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List alerts, newest first */
        get: operations["Cycle_listAlerts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/carries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List what was carried and on whose word, newest first */
        get: operations["Cycle_listCarries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/carries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Publish a waiting day with the last values carried */
        post: operations["Cycle_confirmCarry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/level-holds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the levels that were held, with their releases, newest first */
        get: operations["Cycle_listLevelHolds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/level-releases": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Publish a level that is held for the size of its move */
        post: operations["Cycle_releaseLevel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Attempt a waiting or failed day again now */
        post: operations["Cycle_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rebalances": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List rebalances by effective day: those of the next quarter by default */
        get: operations["Rebalances_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rebalances.ics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The rebalances as iCalendar */
        get: operations["Rebalances_calendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/rebalance-files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an index's rebalance files and their versions, newest first */
        get: operations["Rebalances_listFiles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/rebalance-files/{date}/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Compare a rebalance file with the latest holdings */
        get: operations["Rebalances_preview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/selections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the reviews that selected members by rule, newest first */
        get: operations["Selections_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/selections/{date}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A review's candidates, with their ranks and why each is in or out */
        get: operations["Selections_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/selections/{date}/candidates.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A review's candidates as CSV */
        get: operations["Selections_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/selection-preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Preview the next review at the latest close, with today's data */
        get: operations["Selections_preview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/selection-preview/candidates.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The preview's candidates as CSV */
        get: operations["Selections_downloadPreview"];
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
    "/v1/committees": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List committees */
        get: operations["Committees_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/committees/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Add or change a committee. Open proposals keep their rules. */
        put: operations["Committees_set"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/proposals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List proposals, newest first */
        get: operations["Proposals_list"];
        put?: never;
        /** Put a proposal to the committee */
        post: operations["Proposals_open"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/proposals/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Calculate a proposal's impact, and store nothing */
        post: operations["Proposals_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/proposals/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a proposal with its preview and votes */
        get: operations["Proposals_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/proposals/{id}/previews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List all the previews that a proposal has had, newest first */
        get: operations["Proposals_previews"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/proposals/{id}/votes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Vote. The deciding vote applies the decision. */
        post: operations["Proposals_vote"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/proposals/{id}/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a proposal of your own */
        post: operations["Proposals_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/proposals/{id}/recusals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the members who have recused themselves from a proposal */
        get: operations["Recusals_list"];
        put?: never;
        /** Recuse yourself. It cannot be undone. */
        post: operations["Recusals_recuse"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/reviews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** When each live index's methodology is next to be reviewed */
        get: operations["Reviews_schedule"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/reviews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the reviews of an index's methodology, newest first */
        get: operations["Reviews_list"];
        put?: never;
        /** Record a methodology review */
        post: operations["Reviews_record"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/conflicts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List declared conflicts of interest, newest first */
        get: operations["Conflicts_list"];
        put?: never;
        /** Declare a conflict of interest of your own */
        post: operations["Conflicts_declare"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/conflicts/{id}/end": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Record that a conflict of interest of your own has ended */
        post: operations["Conflicts_end"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/complaints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List complaints, newest first */
        get: operations["Complaints_list"];
        put?: never;
        /** Record a complaint */
        post: operations["Complaints_record"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/complaints/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a complaint */
        get: operations["Complaints_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/complaints/{id}/assignment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Assign a complaint to someone who was not involved */
        post: operations["Complaints_assign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/complaints/{id}/answer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Answer a complaint that is assigned to you */
        post: operations["Complaints_answer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/audit/records.zip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Export a period's decisions, interventions and registers */
        get: operations["AuditorExport_export"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/announcements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the feed's announcements, newest first */
        get: operations["Announcements_list"];
        put?: never;
        /** Publish an announcement in the feed */
        post: operations["Announcements_publish"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/consultations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List consultations, newest first */
        get: operations["Consultations_list"];
        put?: never;
        /** Open a consultation, and announce it */
        post: operations["Consultations_open"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/consultations/{consultation}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read a consultation with its outcome */
        get: operations["Consultations_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/consultations/{consultation}/replies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the replies, oldest first. A subscriber gets its own. */
        get: operations["Consultations_replies"];
        put?: never;
        /** Reply to an open consultation */
        post: operations["Consultations_reply"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/consultations/{consultation}/outcome": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Publish a consultation's outcome */
        post: operations["Consultations_conclude"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/methodology": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read an index's specification, with the list of its documents */
        get: operations["Methodology_methodology"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/calendar": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** An index's holidays and rebalance days: the coming year's by default */
        get: operations["Methodology_calendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/documents": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List an index's documents, newest first */
        get: operations["Methodology_list"];
        put?: never;
        post: operations["Methodology_attach"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/documents/{document}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Download a document */
        get: operations["Methodology_download"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/documents/{document}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Withdraw a document from subscribers */
        post: operations["Methodology_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List webhooks */
        get: operations["Webhooks_list"];
        put?: never;
        /** Add a webhook. Its secret is shown only in this answer */
        post: operations["Webhooks_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a webhook */
        get: operations["Webhooks_get"];
        put?: never;
        post?: never;
        /** Remove a webhook and its delivery log */
        delete: operations["Webhooks_remove"];
        options?: never;
        head?: never;
        /** Change, pause or resume a webhook */
        patch: operations["Webhooks_change"];
        trace?: never;
    };
    "/v1/webhooks/{id}/secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace the secret. The new one is shown only in this answer */
        post: operations["Webhooks_replaceSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The delivery log, newest first */
        get: operations["Webhooks_log"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks/{id}/deliveries/{cursor}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send an event again now */
        post: operations["Webhooks_resend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Try now all that has not been delivered */
        post: operations["Webhooks_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/destinations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List destinations */
        get: operations["Destinations_list"];
        put?: never;
        /** Add a destination for the files published from now on */
        post: operations["Destinations_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/destinations/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Test the connection of a destination, saved or not */
        post: operations["Destinations_test"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/destinations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a destination */
        get: operations["Destinations_get"];
        put?: never;
        post?: never;
        /** Remove a destination and its delivery log */
        delete: operations["Destinations_remove"];
        options?: never;
        head?: never;
        /** Change, pause or resume a destination */
        patch: operations["Destinations_change"];
        trace?: never;
    };
    "/v1/destinations/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The delivery log, newest first */
        get: operations["Destinations_log"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/destinations/{id}/deliveries/{cursor}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send an event's files again now */
        post: operations["Destinations_resend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/destinations/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Try now all that has not been delivered */
        post: operations["Destinations_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/notices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** What the caller may be told of by mail, and has chosen */
        get: operations["Notices_get"];
        /** Choose what to be told of by mail */
        put: operations["Notices_set"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/session/notices/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send the caller a test message */
        post: operations["Notices_test"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/ticks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Post prices for indicative levels */
        post: operations["Intraday_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/intraday": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The indicative level now, or why there is none */
        get: operations["Intraday_latest"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indices/{id}/fixings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List fixings, newest first */
        get: operations["Intraday_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/fixings/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** A fixing with the pins and ticks behind it */
        get: operations["Intraday_explain"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/intraday/stream": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Indicative levels as they change, at most one a second for each index */
        get: operations["Stream_stream"];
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
        AcceptedTicks: {
            accepted: number;
        };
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
            /** @description Of the amount, if it is not the security's own. */
            currency?: string;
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
            currency?: string;
            ratio?: string;
            otherSymbol?: string;
            source: components["schemas"]["DataSource"];
            isWithdrawn: boolean;
        };
        ActionVersionPage: {
            items: components["schemas"]["ActionVersion"][];
            next: string | null;
        };
        Alert: {
            id: number;
            subject: string;
            index: string | null;
            /** @enum {string} */
            kind: "cut-off" | "failure" | "rebalance-file" | "postponed-rebalance" | "methodology-review" | "level-move" | "delivery" | "source" | "refused-file" | "waiting-file" | "late-file";
            /** @enum {string} */
            status: "open" | "resolved";
            /** Format: date */
            date: string;
            message: string;
            /** Format: date-time */
            raisedAt: string;
            /** Format: date-time */
            resolvedAt: string | null;
        };
        AlertPage: {
            items: components["schemas"]["Alert"][];
            next: string | null;
        };
        Announcement: {
            /** @description That of its event in the feed */
            cursor: string;
            index: string;
            /** Format: date-time */
            at: string;
            subject: string;
            text: string;
            kind?: string;
            /** Format: date */
            effectiveDate?: string;
            consultation?: number;
        };
        AnnouncementBody: {
            /** @description Launched indices. A parent stands for its variants too. */
            indices: string[];
            subject: string;
            /** @description Plain text */
            text: string;
        };
        AnnouncementPage: {
            items: components["schemas"]["Announcement"][];
            next: string | null;
        };
        ApiKey: {
            id: string;
            userId: string;
            name: string;
            prefix: string;
            issuedBy: string;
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
        ArchivedFile: {
            name: string;
            /** @enum {string} */
            kind: "observations" | "wide-table" | "actions" | "rebalance" | "instruments" | "ticks" | "option-quotes" | "option-chain" | "calendar-days" | "rulings" | "attributes" | "levels" | "archive";
            /** @enum {string} */
            format: "text" | "xlsx" | "json" | "zip";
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
            symbols?: string[];
            /** @enum {string} */
            dateOrder?: "dmy" | "mdy" | "ymd";
            /** @enum {string} */
            decimalMark?: "." | ",";
            notes: string[];
        };
        AssessedPreview: {
            headline: string;
            summary: string;
            /** @description Of a change of parameters or settings */
            changes?: {
                index: string;
                changes: components["schemas"]["RuleChange"][];
            }[];
            /** Format: date */
            effectiveDate: string;
            effects: string[];
            restates: string[];
            indices: components["schemas"]["ProposalImpact"][];
            notes: string[];
            assessment: number;
            /** @description The material change that began this assessment */
            cause: string | null;
            sha256: string;
            /** Format: date-time */
            calculatedAt: string;
        };
        AssessedPreviewPage: {
            items: components["schemas"]["AssessedPreview"][];
            next: string | null;
        };
        AssignmentBody: {
            /** Format: email */
            assignee: string;
        };
        Attribute: {
            /** Format: date */
            date: string;
            symbol: string;
            attribute: string;
            value: string;
            source: components["schemas"]["DataSource"];
        };
        AttributeBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            /** @description Needed to change what a published level used. */
            reason?: string;
            /** @description Text, or a number written as text. */
            value: string;
        };
        AttributePage: {
            items: components["schemas"]["Attribute"][];
            next: string | null;
        };
        AttributeVersion: {
            /** Format: date */
            date: string;
            symbol: string;
            attribute: string;
            value: string;
            isWithdrawn: boolean;
            source: components["schemas"]["DataSource"];
        };
        AttributeVersionPage: {
            items: components["schemas"]["AttributeVersion"][];
            next: string | null;
        };
        Attribution: {
            index: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** Format: decimal */
            fromLevel: string;
            /** Format: decimal */
            toLevel: string;
            /** Format: decimal */
            return: string;
            items: components["schemas"]["AttributionItem"][];
            effects: components["schemas"]["Contribution"][];
            sectors: components["schemas"]["Contribution"][];
            countries: components["schemas"]["Contribution"][];
        };
        AttributionItem: {
            symbol: string;
            name?: string;
            sector?: string;
            country?: string;
            /** @enum {string} */
            kind: "holding" | "index";
            /** Format: decimal */
            contribution: string;
            effects: {
                /** Format: decimal */
                price?: string;
                /** Format: decimal */
                currency?: string;
                /** Format: decimal */
                dividends?: string;
                /** Format: decimal */
                hedge?: string;
                /** Format: decimal */
                interest?: string;
                /** Format: decimal */
                costs?: string;
                /** Format: decimal */
                decrement?: string;
                /** Format: decimal */
                floor?: string;
                /** Format: decimal */
                rounding?: string;
                /** Format: decimal */
                unexplained?: string;
            };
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
        Benchmark: {
            series: string;
            name: string;
            currency: string | null;
        };
        BenchmarkStatistics: {
            /** Format: decimal */
            return: string | null;
            /** Format: decimal */
            annualisedReturn: string | null;
            /** Format: decimal */
            volatility: string | null;
            /** Format: decimal */
            returnToRisk: string | null;
            /** Format: decimal */
            maximumDrawdown: string | null;
            /** Format: decimal */
            excessReturn: string | null;
            /** Format: decimal */
            trackingError: string | null;
            /** Format: decimal */
            beta: string | null;
            /** Format: decimal */
            correlation: string | null;
        };
        Calculation: {
            id: number;
            /** @enum {string} */
            kind: "back-test" | "daily" | "restatement";
            /** Format: date */
            firstDate: string;
            /** Format: date */
            lastDate: string;
            actor: string;
            /** Format: date-time */
            createdAt: string;
        };
        CalculationPage: {
            items: components["schemas"]["Calculation"][];
            next: string | null;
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
             * @description A `closure` is unscheduled, and a `holiday` is known in advance. In a `halt`, trading stopped at `close` without notice.
             * @enum {string}
             */
            kind: "holiday" | "closure" | "early-close" | "open" | "halt";
            /** @description `HH:MM`, for an early close or a halt. */
            close?: string;
        };
        CalendarPage: {
            items: components["schemas"]["Calendar"][];
            next: string | null;
        };
        Carry: {
            id: number;
            index: string;
            /** Format: date */
            date: string;
            gaps: components["schemas"]["Gap"][];
            actor: string;
            reason: string;
            /** Format: date-time */
            decidedAt: string;
        };
        CarryBody: {
            reason: string;
            /**
             * Format: date
             * @description The day that is waiting
             */
            date: string;
            /** @description Also goes on without a missing rebalance file */
            withoutRebalanceFile?: boolean;
        };
        CarryPage: {
            items: components["schemas"]["Carry"][];
            next: string | null;
        };
        ChangedInput: {
            /** @enum {string} */
            kind: "value" | "index" | "action" | "rebalance" | "ruling" | "tick" | "quote" | "attribute";
            name: string;
            before: components["schemas"]["ComparedInput"] | null;
            after: components["schemas"]["ComparedInput"] | null;
            changedBy: components["schemas"]["DataSource"] | null;
        };
        ChangedValues: {
            items: {
                name: string;
                before: string | null;
                after: string | null;
            }[];
            total: number;
        };
        CodeBody: {
            /** @description A one-time code, or a recovery code. */
            code: string;
        };
        ColumnFields: {
            fields: string[];
        };
        ColumnMapping: {
            name: string;
            header: string[];
            column?: string[];
            where?: string[];
            /** @enum {string} */
            dateOrder?: "dmy" | "mdy" | "ymd";
            /** @enum {string} */
            decimalMark?: "." | ",";
            sheet?: string;
            encoding?: string;
            savedBy: string;
            /** Format: date-time */
            savedAt: string;
        };
        ColumnMappingBody: {
            /** @description FIELD=HEADER reads that header as that field. The fields are index, date, ruling, symbol, price, toDate, subject, approvalKey, attribute, value, calendar, kind, close, timeZone, usualClose, time, root, expiry, strike, right, bid, ask, exDate, type, amount, ratio, otherSymbol, currency, weight, assetClass, open, high, low, volume, twap, highSnap, lowSnap, shares, float, dividend, split, from, name, country, issuer, sector, industry, exchange, isin, figi, cusip, sedol, maxStaleDays, maxMove, frequency, level, series, ignore. */
            column?: string[];
            /** @description HEADER=VALUE keeps only those rows. Values for one header are alternatives. */
            where?: string[];
            /** @enum {string} */
            dateOrder?: "dmy" | "mdy" | "ymd";
            /** @enum {string} */
            decimalMark?: "." | ",";
            /** @description The name of a workbook's sheet. */
            sheet?: string;
            /** @description For text that has no byte-order mark and is not UTF-8. */
            encoding?: string;
            /** @description The cells of the header, in any order. The mapping is offered when they come again. */
            header: string[];
        };
        ColumnMappingPage: {
            items: components["schemas"]["ColumnMapping"][];
            next: string | null;
        };
        ComingAction: {
            id: string;
            symbol: string;
            /** Format: date */
            exDate: string;
            /** @enum {string} */
            type: "split" | "stock-dividend" | "cash-dividend" | "special-dividend" | "rights" | "spin-off" | "share-change" | "merger" | "delisting" | "insolvency" | "nationalization" | "symbol-change";
            /** Format: decimal */
            amount?: string;
            currency?: string;
            ratio?: string;
            otherSymbol?: string;
            source: components["schemas"]["DataSource"];
            /** @description The first 20 that it touches */
            indices: string[];
            indexCount: number;
        };
        ComingActionList: {
            items: components["schemas"]["ComingAction"][];
            next: string | null;
            /** @description On all pages */
            total: number;
            /** Format: date */
            through: string;
        };
        Committee: {
            id: string;
            name: string;
            quorum: number;
            /** @description Empty if it is everyone with the committee role */
            members: string[];
            /** @description The members who can vote today */
            voters: string[];
            /** @description Committee `default` also governs all that none lists */
            indices: string[];
        };
        CommitteeBody: {
            name: string;
            /** @description The number of like votes that decides */
            quorum: number;
            /** @description With none, every enabled user with the committee role is a member */
            members?: string[];
            /** @description All that it governs. Left as they are if absent. */
            indices?: string[];
        };
        CommitteePage: {
            items: components["schemas"]["Committee"][];
            next: string | null;
        };
        ComparedInput: {
            value: string;
            /** Format: date */
            carriedFrom?: string;
            version?: number;
            source: components["schemas"]["DataSource"] | null;
        };
        ComparedVersion: {
            version: number;
            /** Format: decimal */
            level: string;
            /** Format: date-time */
            publishedAt: string;
            /** Format: decimal */
            divisor?: string;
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
            continuesFrom: {
                /** Format: date */
                date: string;
                version: number;
                /** Format: decimal */
                level: string;
            } | null;
        };
        Comparison: {
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            dates: string[];
            indices: {
                index: string;
                name: string;
                /** @enum {string} */
                status: "draft" | "live" | "ceased";
                currency: string;
                statistics: components["schemas"]["SpanStatistics"];
                values: (string | null)[];
            }[];
            benchmark: {
                series: string;
                name: string;
                currency: string | null;
                values: (string | null)[];
            } | null;
        };
        Complaint: {
            id: number;
            /** @enum {string} */
            status: "open" | "assigned" | "answered";
            complainant: string;
            subject: string;
            text: string;
            /** Format: date */
            receivedOn: string;
            index: string | null;
            /** Format: date */
            date: string | null;
            proposalId: number | null;
            /** @description Those to whom it cannot be assigned */
            involved: string[];
            recordedBy: string;
            /** Format: date-time */
            recordedAt: string;
            assignee: string | null;
            /** Format: date-time */
            assignedAt: string | null;
            /** @enum {string|null} */
            outcome: "upheld" | "partly-upheld" | "not-upheld" | null;
            answer: string | null;
            /** Format: date-time */
            answeredAt: string | null;
        };
        ComplaintAnswerBody: {
            /** @enum {string} */
            outcome: "upheld" | "partly-upheld" | "not-upheld";
            answer: string;
        };
        ComplaintPage: {
            items: components["schemas"]["Complaint"][];
            next: string | null;
        };
        Conflict: {
            id: number;
            /** @enum {string} */
            status: "active" | "ended";
            member: string;
            description: string;
            indices: string[];
            /** Format: date-time */
            declaredAt: string;
            /** Format: date-time */
            endedAt: string | null;
            endReason: string | null;
        };
        ConflictPage: {
            items: components["schemas"]["Conflict"][];
            next: string | null;
        };
        ConnectionTest: {
            ok: boolean;
            message: string;
            hostKey: string | null;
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
        Consultation: {
            id: number;
            indices: string[];
            subject: string;
            text: string;
            /** @enum {string} */
            status: "open" | "closed" | "concluded";
            /** Format: date-time */
            openedAt: string;
            /** Format: date */
            closesOn: string;
            /** Format: date-time */
            closesAt: string;
            outcome: {
                text: string;
                proposalId: number | null;
                /** Format: date-time */
                publishedAt: string;
            } | null;
        };
        ConsultationBody: {
            /** @description Launched indices. A parent stands for its variants too. */
            indices: string[];
            subject: string;
            /** @description Plain text */
            text: string;
            /**
             * Format: date
             * @description The last day for replies, on the first index's clocks
             */
            closesOn: string;
        };
        ConsultationOutcomeBody: {
            /** @description What subscribers are told */
            text: string;
            /** @description The proposal that came of it */
            proposalId?: number;
        };
        ConsultationPage: {
            items: components["schemas"]["Consultation"][];
            next: string | null;
        };
        ConsultationReply: {
            id: number;
            author: string;
            text: string;
            /** Format: date-time */
            sentAt: string;
        };
        ConsultationReplyPage: {
            items: components["schemas"]["ConsultationReply"][];
            next: string | null;
        };
        Contribution: {
            name: string;
            /** Format: decimal */
            contribution: string;
        };
        CopyBody: {
            /** @description The new draft's id */
            id: string;
            /** @description The original's if absent */
            name?: string;
        };
        Credential: {
            /** @enum {string} */
            kind: "key" | "password" | "single-sign-on";
            issuedBy: string;
            /** Format: date-time */
            issuedAt: string;
        };
        CurrentPasswordBody: {
            password: string;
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
        DataNeed: {
            what: string;
            /** @enum {string} */
            status: "present" | "incomplete" | "missing";
            detail: string;
            indices: string[];
        };
        DataNeeds: {
            needs: components["schemas"]["DataNeed"][];
            memberships: components["schemas"]["Membership"][];
        };
        DataNeedsBody: {
            /** @description The text of a YAML or JSON file */
            definitions: string;
            /** @description In place of the stored members of these indices */
            members?: components["schemas"]["PickedMembers"][];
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
        DayStatus: {
            /** Format: date-time */
            at: string;
            counts: {
                [key: string]: number;
            };
            openAlerts: number;
            items: components["schemas"]["IndexDayStatus"][];
            next: string | null;
        };
        DecidedSignOff: {
            id: number;
            /** @enum {string} */
            status: "open" | "approved" | "rejected" | "withdrawn" | "lapsed";
            /** @enum {string} */
            role: "operator" | "admin";
            maker: string;
            summary: string;
            kind: string;
            /** @description Without its secrets. Only admins see what admins ask. */
            request: {
                [key: string]: unknown;
            } | null;
            preview: {
                changes: string[];
                data?: {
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
                entries?: components["schemas"]["PreviewedEntry"][];
                definitions?: {
                    [key: string]: unknown;
                }[];
            };
            revision: number;
            indices: {
                index: string;
                /** Format: date */
                from: string | null;
            }[];
            /** @description Whether those indices wait for it, each from its day */
            holdsDays: boolean;
            /** @description Who could decide it, while it is open */
            signers: string[];
            /** Format: date-time */
            openedAt: string;
            closedBy: string | null;
            /** Format: date-time */
            closedAt: string | null;
            comment: string | null;
            credential: {
                /** @enum {string} */
                kind: "key" | "password" | "single-sign-on";
                issuedBy: string;
                /** Format: date-time */
                issuedAt: string;
            } | null;
            /** @description What the approved request answered. It is not kept. */
            result?: unknown;
        };
        DeclarationBody: {
            description: string;
            /** @description The indices that it bears on. Empty for any. */
            indices?: string[];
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
        Delivery: {
            cursor: string;
            /** @enum {string} */
            type: "publication" | "restatement" | "announcement" | "alert" | "hold" | "sign-off" | "delivery" | "vote" | "review";
            /** @description Empty for a notice. */
            index: string;
            /** Format: date */
            date: string | null;
            /** @enum {string} */
            status: "pending" | "delivered" | "failed" | "skipped";
            /** Format: date-time */
            nextAttemptAt: string | null;
            attempts: components["schemas"]["DeliveryAttempt"][];
        };
        DeliveryAttempt: {
            /** Format: date-time */
            at: string;
            statusCode: number | null;
            error: string | null;
        };
        DeliveryPage: {
            items: components["schemas"]["Delivery"][];
            next: string | null;
        };
        Destination: {
            id: string;
            name: string;
            /** @enum {string} */
            type: "folder" | "sftp" | "s3" | "email";
            path?: string;
            host?: string;
            port?: number;
            username?: string;
            hostKey?: string;
            endpoint?: string;
            region?: string;
            bucket?: string;
            addresses?: string[];
            indices: string[];
            kinds: ("levels" | "close" | "open" | "events" | "pro-forma")[];
            formats: ("csv" | "json")[];
            pattern: string;
            subscriber: string | null;
            paused: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        DestinationChangeBody: {
            /** @description A folder inside INDEXDESK_EXCHANGE_DIR, on the server, or in the bucket. */
            path?: string;
            /** @description sftp: the name or address of the server. */
            host?: string;
            /** @description sftp: 22 by default. */
            port?: number;
            /** @description sftp: the account. */
            username?: string;
            /** @description sftp: the server's public key, or its SHA256 fingerprint. */
            hostKey?: string;
            /** @description sftp: the account's password. It is stored encrypted, and never shown again. */
            password?: string;
            /** @description sftp: a private key, in place of a password. It is stored encrypted, and never shown again. */
            privateKey?: string;
            /** @description sftp: the passphrase of the private key. It is stored encrypted, and never shown again. */
            passphrase?: string;
            /** @description s3: the server's address. Amazon's by default. */
            endpoint?: string;
            /** @description s3: us-east-1 by default. */
            region?: string;
            /** @description s3: the name of the bucket. */
            bucket?: string;
            /** @description s3: the access key's id. It is stored encrypted, and never shown again. */
            accessKeyId?: string;
            /** @description s3: the access key's secret. It is stored encrypted, and never shown again. */
            secretAccessKey?: string;
            /** @description email: each address gets a message of its own. */
            addresses?: string[];
            /** @description Only the files of these indices. Empty for all. */
            indices?: string[];
            /** @description Only these kinds of file. Empty for all. The manifest is always sent. */
            kinds?: ("levels" | "close" | "open" | "events" | "pro-forma")[];
            /** @description Empty for both. */
            formats?: ("csv" | "json")[];
            /** @description How files are named. {index}/{date}/v{version}/{name} by default. */
            pattern?: string;
            /** @description The email address of a subscriber, to keep to their entitlements. Empty for none. */
            subscriber?: string;
            /** @description A paused destination catches up when it is resumed. */
            paused?: boolean;
            name?: string;
        };
        DestinationPage: {
            items: components["schemas"]["Destination"][];
            next: string | null;
        };
        DestinationTestBody: {
            /** @description A folder inside INDEXDESK_EXCHANGE_DIR, on the server, or in the bucket. */
            path?: string;
            /** @description sftp: the name or address of the server. */
            host?: string;
            /** @description sftp: 22 by default. */
            port?: number;
            /** @description sftp: the account. */
            username?: string;
            /** @description sftp: the server's public key, or its SHA256 fingerprint. */
            hostKey?: string;
            /** @description sftp: the account's password. It is stored encrypted, and never shown again. */
            password?: string;
            /** @description sftp: a private key, in place of a password. It is stored encrypted, and never shown again. */
            privateKey?: string;
            /** @description sftp: the passphrase of the private key. It is stored encrypted, and never shown again. */
            passphrase?: string;
            /** @description s3: the server's address. Amazon's by default. */
            endpoint?: string;
            /** @description s3: us-east-1 by default. */
            region?: string;
            /** @description s3: the name of the bucket. */
            bucket?: string;
            /** @description s3: the access key's id. It is stored encrypted, and never shown again. */
            accessKeyId?: string;
            /** @description s3: the access key's secret. It is stored encrypted, and never shown again. */
            secretAccessKey?: string;
            /** @description email: each address gets a message of its own. */
            addresses?: string[];
            /** @description Only the files of these indices. Empty for all. */
            indices?: string[];
            /** @description Only these kinds of file. Empty for all. The manifest is always sent. */
            kinds?: ("levels" | "close" | "open" | "events" | "pro-forma")[];
            /** @description Empty for both. */
            formats?: ("csv" | "json")[];
            /** @description How files are named. {index}/{date}/v{version}/{name} by default. */
            pattern?: string;
            /** @description The email address of a subscriber, to keep to their entitlements. Empty for none. */
            subscriber?: string;
            /** @description A paused destination catches up when it is resumed. */
            paused?: boolean;
            name?: string;
            /** @enum {string} */
            type?: "folder" | "sftp" | "s3" | "email";
            /**
             * Format: uuid
             * @description A saved destination, which gives what is left out.
             */
            id?: string;
        };
        Discarded: {
            discarded: string[];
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
        DualControl: {
            enabled: boolean;
            changedBy: string | null;
            /** Format: date-time */
            changedAt: string | null;
            operators: number;
            admins: number;
            /** @description The keys and passwords that others issued. Only admins see other people's. */
            toReplace: components["schemas"]["IssuedCredential"][];
        };
        DualControlBody: {
            enabled: boolean;
        };
        DueReview: {
            index: string;
            committee: string;
            /** @enum {string} */
            frequency: "yearly" | "quarterly";
            /** Format: date */
            lastHeldOn: string | null;
            /** Format: date */
            dueOn: string;
            isDue: boolean;
        };
        DueReviewPage: {
            items: components["schemas"]["DueReview"][];
            next: string | null;
        };
        EntryBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            /** @description Needed to change what a published level used. */
            reason?: string;
        };
        Equation: {
            name: string;
            /** Format: decimal */
            value: string;
            parts: (string | {
                name: string;
                /** Format: decimal */
                value: string;
            })[];
        };
        ExplainedFixing: {
            id: number;
            name: string;
            index: string;
            /** @enum {boolean} */
            indicative: true;
            /** Format: date */
            date: string;
            /** Format: date-time */
            at: string;
            /** Format: decimal */
            level: string | null;
            problem: string | null;
            /** Format: date-time */
            lastTickAt: string | null;
            inputs: {
                index: string;
                /** Format: decimal */
                level: string;
                pins: {
                    [key: string]: unknown;
                };
                ticks: {
                    symbol: string;
                    /** Format: decimal */
                    price: string;
                    /** Format: date-time */
                    time: string;
                }[];
            }[];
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
                    isExpertPrice?: boolean;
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
                currency?: string;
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
            intraday: {
                /** @enum {string} */
                kind: "ticks" | "optionQuotes";
                symbol: string;
                count: number;
                /** Format: date-time */
                from: string;
                /** Format: date-time */
                to: string;
                batch?: number;
            }[];
            attributes?: {
                /** Format: date */
                date: string;
                symbol: string;
                attribute: string;
                value: string;
                batch?: number;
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
            continuesFrom: {
                /** Format: date */
                date: string;
                version: number;
                /** Format: decimal */
                level: string;
                state: unknown;
                chainLink?: string;
            } | null;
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
            auditHead?: components["schemas"]["SignedHead"];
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
            auditHead?: components["schemas"]["SignedHead"];
        };
        FileDismissalBody: {
            reason: string;
        };
        FileReading: {
            /** @enum {string} */
            kind: "observations" | "wide-table" | "actions" | "rebalance" | "instruments" | "ticks" | "option-quotes" | "option-chain" | "calendar-days" | "rulings" | "attributes" | "levels" | "archive";
            /** @enum {string} */
            format: "text" | "xlsx" | "json" | "zip";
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
            symbols?: string[];
            /** @enum {string} */
            dateOrder?: "dmy" | "mdy" | "ymd";
            /** @enum {string} */
            decimalMark?: "." | ",";
            notes: string[];
            files?: components["schemas"]["ArchivedFile"][];
        };
        Fixing: {
            id: number;
            name: string;
            index: string;
            /** @enum {boolean} */
            indicative: true;
            /** Format: date */
            date: string;
            /** Format: date-time */
            at: string;
            /** Format: decimal */
            level: string | null;
            problem: string | null;
            /** Format: date-time */
            lastTickAt: string | null;
        };
        FixingPage: {
            items: components["schemas"]["Fixing"][];
            next: string | null;
        };
        Gap: {
            /** @enum {string} */
            kind: "value" | "rebalance-file" | "approval" | "upstream" | "data" | "level-release" | "restatement" | "sign-off";
            message: string;
            symbol?: string;
            field?: string;
            heldId?: number;
            /** Format: date */
            date?: string;
            index?: string;
            subject?: string;
            levelHoldId?: number;
            approvalKey?: string;
            restatement?: number;
            signOff?: number;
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
            /** Format: decimal */
            secondValue: string | null;
            /** @enum {string} */
            status: "open" | "released" | "rejected" | "superseded";
            source: components["schemas"]["DataSource"];
            settledBy: components["schemas"]["DataSource"] | null;
        };
        HeldValuePage: {
            items: components["schemas"]["HeldValue"][];
            next: string | null;
        };
        Holder: {
            index: string;
            name: string;
            /** Format: date */
            date: string;
            /**
             * Format: decimal
             * @description Null if it has yet to join
             */
            weight: string | null;
            proForma: {
                /** Format: date */
                effective: string;
                /** Format: decimal */
                weight: string | null;
            } | null;
        };
        HolderList: {
            items: components["schemas"]["Holder"][];
            next: string | null;
            /** @description On all pages */
            total: number;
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
            variantOf: string | null;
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
            family: components["schemas"]["IndexSummary"][];
            upstream: string[];
            dependants: string[];
        };
        IndexCalendar: {
            index: string;
            calendar: string;
            timeZone: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** @description The days from Monday to Friday that have no level */
            holidays: {
                /** Format: date */
                date: string;
                /** @enum {string} */
                kind: "holiday" | "closure";
            }[];
            earlyCloses: {
                /** Format: date */
                date: string;
                close: string;
            }[];
            rebalances: {
                /** @enum {string} */
                every: "day" | "week" | "month" | "off-schedule";
                /** Format: date */
                determination: string;
                /** Format: date */
                effective: string;
                /** Format: date */
                scheduled: string;
            }[];
        };
        IndexDayStatus: {
            index: string;
            name: string;
            engine: string;
            calendar: string;
            /** @enum {string} */
            state: "published" | "not-due" | "due" | "waiting" | "held" | "failed";
            /** Format: date */
            date: string;
            /** Format: date-time */
            closesAt: string;
            /** Format: date-time */
            cutOffAt: string;
            carryAtCutOff: boolean;
            isLate: boolean;
            delaySeconds: number | null;
            latest: components["schemas"]["StatusLevel"];
            previous: components["schemas"]["StatusLevel"] | null;
            gaps: components["schemas"]["Gap"][];
            gapCount: number;
            error: string | null;
            attempts: number;
            /** Format: date-time */
            attemptedAt: string | null;
            /** Format: date-time */
            nextAttemptAt: string | null;
        };
        IndexDocument: {
            id: number;
            /** @enum {string} */
            kind: "methodology" | "benchmark-statement" | "esg-disclosure" | "other";
            name: string;
            sha256: string;
            bytes: number;
            /** Format: date-time */
            attachedAt: string;
            /** @enum {string} */
            status: "current" | "superseded" | "withdrawn";
        };
        IndexDocumentPage: {
            items: components["schemas"]["IndexDocument"][];
            next: string | null;
        };
        IndexList: {
            items: components["schemas"]["ListedIndex"][];
            next: string | null;
            /** @description On all pages */
            total: number;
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
            variantOf: string | null;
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
        IndicativeLevel: {
            index: string;
            /** @enum {boolean} */
            indicative: true;
            /** Format: date */
            date: string;
            /** Format: date-time */
            at: string;
            /** Format: decimal */
            level: string | null;
            problem: string | null;
            /** Format: date-time */
            lastTickAt: string | null;
            previous: {
                /** Format: date */
                date: string;
                /** Format: decimal */
                level: string;
                version: number;
            } | null;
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
            sector?: string;
            industry?: string;
            exchange?: string;
            root?: string;
            isin?: string;
            figi?: string;
            cusip?: string;
            sedol?: string;
            calendar?: string;
            /**
             * Format: date
             * @description The last day of a futures contract.
             */
            expiry?: string;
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
            sector?: string;
            industry?: string;
            exchange?: string;
            root?: string;
            /** Format: date */
            expiry?: string;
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
            sector?: string;
            industry?: string;
            exchange?: string;
            root?: string;
            /** Format: date */
            expiry?: string;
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
            sector?: string;
            industry?: string;
            exchange?: string;
            root?: string;
            /** Format: date */
            expiry?: string;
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
        IssuedCredential: {
            /** @enum {string} */
            kind: "key" | "password" | "single-sign-on";
            issuedBy: string;
            /** Format: date-time */
            issuedAt: string;
            user: string;
            id: string | null;
            name: string | null;
        };
        IssuedLink: {
            email: string;
            /** @enum {string} */
            kind: "invitation" | "reset";
            /** Format: date-time */
            expiresAt: string;
            inTwoParts: boolean;
            url?: string;
            mailError?: string;
        };
        JustifiedBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            reason: string;
        };
        KeptReconciliation: {
            id: number;
            name: string;
            sha256: string;
            indices: string[];
            /** Format: decimal */
            toleranceBps: string;
            /** Format: date-time */
            asOf: string | null;
            agrees: boolean;
            compared: number;
            /** @description The differences that are over the tolerance */
            breakCount: number;
            missingCount: number;
            actor: string;
            /** Format: date-time */
            reconciledAt: string;
            outside: number;
            breaks: {
                index: string;
                /** Format: date */
                date: string;
                /** Format: decimal */
                ours: string;
                /** Format: decimal */
                theirs: string;
                /** Format: decimal */
                differenceBps: string | null;
                isOverTolerance: boolean;
            }[];
            missing: {
                index: string;
                /** Format: date */
                date: string;
                /** Format: decimal */
                level: string;
                /** @enum {string} */
                missingFrom: "ours" | "theirs";
            }[];
        };
        Launch: {
            id: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "live" | "ceased";
            engine: string;
            currency: string;
            calendar: string;
            tickers: string[];
            decimals: number;
            variantOf: string | null;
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
            family: components["schemas"]["IndexSummary"][];
            upstream: string[];
            dependants: string[];
            warnings: components["schemas"]["LaunchWarning"][];
            postponedRebalances: {
                index: string;
                /** Format: date */
                scheduled: string;
                days: number;
                /** Format: date */
                through: string;
                reason: string;
            }[];
        };
        LaunchWarning: {
            /** @enum {string} */
            kind: "old-data" | "quorum";
            message: string;
        };
        LaunchWarningPage: {
            items: components["schemas"]["LaunchWarning"][];
            next: string | null;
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
        LevelDifferences: {
            index: string;
            /** Format: date */
            date: string;
            before: components["schemas"]["ComparedVersion"];
            after: components["schemas"]["ComparedVersion"];
            /** Format: decimal */
            change: string;
            /** Format: decimal */
            changeBps: string | null;
            inputs: {
                items: components["schemas"]["ChangedInput"][];
                total: number;
            };
            definition: components["schemas"]["ChangedValues"];
            startingState: components["schemas"]["ChangedValues"];
            terms: components["schemas"]["ChangedValues"];
            holdings: components["schemas"]["ChangedValues"];
        };
        LevelHold: {
            id: number;
            index: string;
            /** Format: date */
            date: string;
            /** @enum {string} */
            status: "open" | "released" | "superseded";
            /** Format: decimal */
            previousLevel: string;
            /** Format: decimal */
            level: string;
            /** Format: decimal */
            maxMove: string;
            movers: {
                symbol: string;
                /** Format: decimal */
                contribution: string;
            }[];
            inputsSha256: string;
            /** Format: date-time */
            heldAt: string;
            release: {
                actor: string;
                reason: string;
                /** Format: date-time */
                releasedAt: string;
            } | null;
        };
        LevelHoldPage: {
            items: components["schemas"]["LevelHold"][];
            next: string | null;
        };
        LevelPage: {
            items: components["schemas"]["Level"][];
            next: string | null;
        };
        LevelReleaseBody: {
            reason: string;
            /**
             * Format: date
             * @description The day whose level is held
             */
            date: string;
            /**
             * Format: decimal
             * @description Refuses the release if another level is held
             */
            level?: string;
        };
        LinkBody: {
            /** @description What follows the # of the link. */
            token: string;
        };
        LinkPart: {
            email: string;
            url?: string;
            code?: string;
        };
        LinkPasswordBody: {
            /** @description What follows the # of the link. */
            token: string;
            password: string;
            /** @description The second part of a link in two parts. */
            code?: string;
        };
        LinkRequestBody: {
            /** Format: email */
            email: string;
        };
        ListedFile: {
            /** @enum {string} */
            name: "levels.csv" | "levels.json" | "close.csv" | "close.json" | "open.csv" | "open.json" | "events.csv" | "events.json" | "pro-forma.csv" | "pro-forma.json" | "manifest.json";
            rows: number;
            bytes: number;
            sha256: string;
            problem?: string;
        };
        ListedIndex: {
            id: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "live" | "ceased";
            engine: string;
            currency: string;
            calendar: string;
            tickers: string[];
            decimals: number;
            variantOf: string | null;
            definitionVersion: number;
            /** Format: date-time */
            launchedAt: string | null;
            /** Format: date */
            backTestedThrough: string | null;
            /** Format: date */
            finalDay: string | null;
            latest?: components["schemas"]["Level"];
            previous?: components["schemas"]["Level"];
            /** @description The parent's id, or else its own */
            family: string;
            familySize: number;
            /** @description Null without a level in the year before */
            yearToDate: {
                /** Format: date */
                from: string;
                /** Format: decimal */
                return: string;
                backTested: boolean;
            } | null;
            /** @description A level a week for a year at most, oldest first */
            sparkline: string[];
        };
        MailTest: {
            ok: boolean;
            message: string;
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
        Member: {
            symbol: string;
            /**
             * Format: decimal
             * @description A fraction. Equal if no member has one
             */
            weight?: string;
        };
        MembersBody: {
            members: components["schemas"]["Member"][];
        };
        Membership: {
            index: string;
            /** Format: date */
            date: string;
            needsWeights: boolean;
            /** Format: date */
            fileDate: string | null;
            isInForce: boolean;
            members: {
                symbol: string;
                /** Format: decimal */
                weight?: string;
            }[];
            fileCount: number;
        };
        Methodology: {
            index: string;
            name: string;
            description?: string;
            tickers: string[];
            engine: string;
            currency: string;
            calendar: string;
            decimals: number;
            base: {
                /** Format: date */
                date: string;
                /** Format: decimal */
                value: string;
            };
            /** Format: date */
            backTestedThrough: string | null;
            /** Format: date */
            finalDay: string | null;
            corrections: {
                /** Format: decimal */
                thresholdBps: string;
                windowDays: number | null;
            };
            publication: {
                cutOff: string;
                carryAtCutOff: boolean;
            };
            governance: {
                noticeDays: number;
                /** @enum {string} */
                review: "yearly" | "quarterly";
            };
            definitionVersion: number;
            /** @description As written, with its parameters and their dated changes */
            definition: {
                [key: string]: unknown;
            };
            documents: components["schemas"]["IndexDocument"][];
        };
        MethodologyReview: {
            id: number;
            index: string;
            /** Format: date */
            heldOn: string;
            findings: string;
            proposalId: number | null;
            actor: string;
            /** Format: date-time */
            recordedAt: string;
        };
        MethodologyReviewBody: {
            /**
             * Format: date
             * @description Today if absent
             */
            heldOn?: string;
            findings: string;
            /** @description A proposal that came of the review */
            proposalId?: number;
        };
        MethodologyReviewPage: {
            items: components["schemas"]["MethodologyReview"][];
            next: string | null;
        };
        MotionBody: {
            /** @enum {string} */
            kind: "extraordinary-event" | "off-schedule-rebalance" | "moved-rebalance" | "market-disruption" | "expert-price" | "methodology-change" | "settings-change" | "restatement" | "cessation";
            /** @description Of one committee */
            indices: string[];
            terms: components["schemas"]["ProposedTerms"];
        };
        Move: {
            index: string;
            /** Format: date */
            date: string;
            version: number;
            formula: components["schemas"]["Equation"][];
            attribution: components["schemas"]["Attribution"] | null;
        };
        NewApiKey: {
            id: string;
            userId: string;
            name: string;
            prefix: string;
            issuedBy: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string | null;
            /** Format: date-time */
            revokedAt: string | null;
            key: string;
        };
        NewApiKeyBody: {
            name?: string;
            /** Format: date-time */
            expiresAt?: string;
            /** Format: uuid */
            userId: string;
        };
        NewComplaintBody: {
            /** @description A name or an email address */
            complainant: string;
            subject: string;
            text: string;
            /**
             * Format: date
             * @description Today if absent
             */
            receivedOn?: string;
            /** @description The index that it is about */
            index?: string;
            /**
             * Format: date
             * @description The day of that index that it is about
             */
            date?: string;
            /** @description The proposal that it is about */
            proposalId?: number;
            /** @description Users who were involved, besides those whom the records show */
            involved?: string[];
        };
        NewDestinationBody: {
            /** @description A folder inside INDEXDESK_EXCHANGE_DIR, on the server, or in the bucket. */
            path?: string;
            /** @description sftp: the name or address of the server. */
            host?: string;
            /** @description sftp: 22 by default. */
            port?: number;
            /** @description sftp: the account. */
            username?: string;
            /** @description sftp: the server's public key, or its SHA256 fingerprint. */
            hostKey?: string;
            /** @description sftp: the account's password. It is stored encrypted, and never shown again. */
            password?: string;
            /** @description sftp: a private key, in place of a password. It is stored encrypted, and never shown again. */
            privateKey?: string;
            /** @description sftp: the passphrase of the private key. It is stored encrypted, and never shown again. */
            passphrase?: string;
            /** @description s3: the server's address. Amazon's by default. */
            endpoint?: string;
            /** @description s3: us-east-1 by default. */
            region?: string;
            /** @description s3: the name of the bucket. */
            bucket?: string;
            /** @description s3: the access key's id. It is stored encrypted, and never shown again. */
            accessKeyId?: string;
            /** @description s3: the access key's secret. It is stored encrypted, and never shown again. */
            secretAccessKey?: string;
            /** @description email: each address gets a message of its own. */
            addresses?: string[];
            /** @description Only the files of these indices. Empty for all. */
            indices?: string[];
            /** @description Only these kinds of file. Empty for all. The manifest is always sent. */
            kinds?: ("levels" | "close" | "open" | "events" | "pro-forma")[];
            /** @description Empty for both. */
            formats?: ("csv" | "json")[];
            /** @description How files are named. {index}/{date}/v{version}/{name} by default. */
            pattern?: string;
            /** @description The email address of a subscriber, to keep to their entitlements. Empty for none. */
            subscriber?: string;
            /** @description A paused destination catches up when it is resumed. */
            paused?: boolean;
            name: string;
            /** @enum {string} */
            type: "folder" | "sftp" | "s3" | "email";
        };
        NewLinkBody: {
            /** @description Answers with the link instead of mailing it. */
            copy?: boolean;
            /** @description Using the link removes the user's one-time codes. */
            removesCodes?: boolean;
        };
        NewProposalBody: {
            /** @enum {string} */
            kind: "extraordinary-event" | "off-schedule-rebalance" | "moved-rebalance" | "market-disruption" | "expert-price" | "methodology-change" | "settings-change" | "restatement" | "cessation";
            /** @description Of one committee */
            indices: string[];
            terms: components["schemas"]["ProposedTerms"];
            /** @description Made from the terms if absent */
            title?: string;
            /** @description Confidential */
            rationale: string;
            /** @description What subscribers are told on approval. The preview's summary if absent. */
            announcement?: string;
            /** @description The reason to waive the notice period */
            noticeWaiver?: string;
        };
        NewSourceBody: {
            /** @description A folder inside INDEXDESK_EXCHANGE_DIR, on the server, or in the bucket. */
            path?: string;
            /** @description sftp: the name or address of the server. */
            host?: string;
            /** @description sftp: 22 by default. */
            port?: number;
            /** @description sftp: the account. */
            username?: string;
            /** @description sftp: the server's public key, or its SHA256 fingerprint. */
            hostKey?: string;
            /** @description sftp: the account's password. It is stored encrypted, and never shown again. */
            password?: string;
            /** @description sftp: a private key, in place of a password. It is stored encrypted, and never shown again. */
            privateKey?: string;
            /** @description sftp: the passphrase of the private key. It is stored encrypted, and never shown again. */
            passphrase?: string;
            /** @description s3: the server's address. Amazon's by default. */
            endpoint?: string;
            /** @description s3: us-east-1 by default. */
            region?: string;
            /** @description s3: the name of the bucket. */
            bucket?: string;
            /** @description s3: the access key's id. It is stored encrypted, and never shown again. */
            accessKeyId?: string;
            /** @description s3: the access key's secret. It is stored encrypted, and never shown again. */
            secretAccessKey?: string;
            /** @description http: the address of the file. It may hold a date, as {YYYYMMDD}. */
            url?: string;
            /** @description http: the Authorization header. It is stored encrypted, and never shown again. */
            authorization?: string;
            /** @description The names to take, with * and ?, or a date as {YYYYMMDD}. * by default. */
            pattern?: string;
            /** @description How often to look. 60 by default. */
            everySeconds?: number;
            /** @description How long a file must stay unchanged. 5 by default. */
            settleSeconds?: number;
            /** @description HH:MM. A business day with no file by then raises an alert. */
            expectedBy?: string;
            /** @description The days on which files come. WEEKDAYS by default. */
            calendar?: string;
            /** @description Of expectedBy. The calendar's by default. */
            timeZone?: string;
            /** @description Business days from the date in a name to its arrival. */
            lagDays?: number;
            /** @description A saved column mapping, which is copied. */
            mapping?: string;
            /** @description Reading options, as for an import. */
            options?: components["schemas"]["SourceOptionsBody"];
            /** @description Second source: by how much closes may differ. "0.5%" by default. */
            tolerance?: string;
            /** @description Second source: use its closes where the first has none by the cut-off. */
            fallback?: boolean;
            /** @description Second source: how long the first's closes wait for it. */
            waitSeconds?: number;
            paused?: boolean;
            /** @enum {string} */
            type: "folder" | "sftp" | "s3" | "http";
            /**
             * Format: uuid
             * @description Makes it a second source: the id of the source that it checks.
             */
            checks?: string;
            name: string;
        };
        NewUserBody: {
            /** @description The ids of the live indices that a subscriber may read, or `*` for all. */
            entitlements?: string[];
            password?: string;
            /** Format: email */
            email: string;
            name: string;
            roles: ("admin" | "operator" | "committee" | "auditor" | "subscriber")[];
        };
        NewWebhook: {
            id: string;
            url: string;
            description: string;
            indices: string[];
            types: ("publication" | "restatement" | "announcement")[];
            notices: ("alert" | "hold" | "sign-off" | "delivery" | "vote" | "review")[];
            paused: boolean;
            /** Format: date-time */
            createdAt: string;
            secret: string;
        };
        NewWebhookBody: {
            description?: string;
            /** @description Only the events of these indices. Empty for all. */
            indices?: string[];
            /** @description Only events of these types. Empty for all. */
            types?: ("publication" | "restatement" | "announcement")[];
            /** @description With any of these topics, it gets the staff's notices in place of the feed. */
            notices?: ("alert" | "hold" | "sign-off" | "delivery" | "vote" | "review")[];
            /** @description A paused webhook catches up when it is resumed. */
            paused?: boolean;
            url: string;
        };
        NoticeChoice: {
            /** @enum {string} */
            topic: "alert" | "hold" | "sign-off" | "delivery" | "vote" | "review" | "announcement" | "restatement";
            description: string;
            wanted: boolean;
        };
        NoticeChoices: {
            hasMailServer: boolean;
            topics: components["schemas"]["NoticeChoice"][];
        };
        NoticeChoicesBody: {
            /** @description The topics to be told of. Empty for none. */
            topics: ("alert" | "hold" | "sign-off" | "delivery" | "vote" | "review" | "announcement" | "restatement")[];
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
        OneTimeCodesSecret: {
            secret: string;
            uri: string;
        };
        OneTimeCodesStatus: {
            enabled: boolean;
            required: boolean;
            recoveryCodesLeft: number;
        };
        OwnKeyBody: {
            name?: string;
            /** Format: date-time */
            expiresAt?: string;
        };
        PasswordAndCodeBody: {
            password: string;
            /** @description A one-time code, or a recovery code. */
            code: string;
        };
        PasswordBody: {
            current: string;
            password: string;
        };
        PasswordLink: {
            email: string;
            /** @enum {string} */
            kind: "invitation" | "reset";
            needsCode: boolean;
        };
        Performance: {
            index: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** Format: date */
            backTestedThrough: string | null;
            benchmark: components["schemas"]["Benchmark"] | null;
            statistics: components["schemas"]["SpanStatistics"];
            days: {
                /** Format: date */
                date: string;
                /** Format: decimal */
                level: string;
                version: number;
                restated: boolean;
                backTested: boolean;
                /** Format: decimal */
                drawdown: string;
                /** Format: decimal */
                benchmark: string | null;
            }[];
        };
        PickedMembers: {
            index: string;
            symbols: string[];
        };
        PreviewedEntry: {
            action: string;
            subject: string;
            details: {
                [key: string]: unknown;
            };
            previous: {
                [key: string]: unknown;
            } | null;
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
            layout?: components["schemas"]["UnknownLayout"];
            /** @enum {boolean} */
            isNoTable?: true;
            /** @enum {boolean} */
            needsCode?: true;
        };
        Profile: {
            index: string;
            /** Format: date */
            date: string;
            /** Format: decimal */
            level: string;
            keyFacts: {
                label: string;
                text: string;
            }[];
            holdingCount: number;
            largest: {
                symbol: string;
                name?: string;
                sector?: string;
                country?: string;
                /** Format: decimal */
                weight: string;
            }[];
            sectors: components["schemas"]["Share"][];
            countries: components["schemas"]["Share"][];
        };
        Proposal: {
            id: number;
            /** @enum {string} */
            kind: "extraordinary-event" | "off-schedule-rebalance" | "moved-rebalance" | "market-disruption" | "expert-price" | "methodology-change" | "settings-change" | "restatement" | "cessation";
            /** @enum {string} */
            status: "open" | "approved" | "rejected" | "withdrawn";
            title: string;
            indices: string[];
            /** Format: date */
            effectiveDate: string;
            proposers: string[];
            correctors: string[];
            restatementId: number | null;
            committee: string;
            quorum: number;
            assessment: number;
            /** @description Why it cannot be approved as things stand */
            obstacle: string | null;
            approvals: number;
            rejections: number;
            /** @description The members who have yet to vote */
            awaiting: string[];
            canVote: boolean;
            canWithdraw: boolean;
            /** Format: date-time */
            openedAt: string;
            /** Format: date-time */
            closedAt: string | null;
            terms: components["schemas"]["ProposalTerms"];
            rationale: string;
            announcement: string | null;
            noticeWaiver: string | null;
            preview: components["schemas"]["AssessedPreview"] | null;
            votes: components["schemas"]["Vote"][];
        };
        ProposalImpact: {
            index: string;
            /** @enum {string} */
            role: "named" | "dependent" | "holder";
            committee: string;
            levels: {
                /** Format: date */
                date: string;
                /** Format: decimal */
                before: string | null;
                /** Format: decimal */
                after: string | null;
                /** Format: decimal */
                impactBps: string | null;
                isPublished: boolean;
                isCarried: boolean;
            }[];
            /** Format: decimal */
            maxImpactBps: string | null;
            /**
             * Format: date
             * @description The close at which the weights and the divisor stand
             */
            date: string;
            weights: {
                symbol: string;
                /** Format: decimal */
                before: string | null;
                /** Format: decimal */
                after: string | null;
            }[];
            divisor: {
                /** Format: decimal */
                before: string | null;
                /** Format: decimal */
                after: string | null;
            };
            waitsFor: string[];
            problems: {
                before: string | null;
                after: string | null;
            };
        };
        ProposalPreview: {
            headline: string;
            summary: string;
            /** @description Of a change of parameters or settings */
            changes?: {
                index: string;
                changes: components["schemas"]["RuleChange"][];
            }[];
            /** Format: date */
            effectiveDate: string;
            effects: string[];
            restates: string[];
            indices: components["schemas"]["ProposalImpact"][];
            notes: string[];
        };
        ProposalSummary: {
            id: number;
            /** @enum {string} */
            kind: "extraordinary-event" | "off-schedule-rebalance" | "moved-rebalance" | "market-disruption" | "expert-price" | "methodology-change" | "settings-change" | "restatement" | "cessation";
            /** @enum {string} */
            status: "open" | "approved" | "rejected" | "withdrawn";
            title: string;
            indices: string[];
            /** Format: date */
            effectiveDate: string;
            proposers: string[];
            correctors: string[];
            restatementId: number | null;
            committee: string;
            quorum: number;
            assessment: number;
            /** @description Why it cannot be approved as things stand */
            obstacle: string | null;
            approvals: number;
            rejections: number;
            /** @description The members who have yet to vote */
            awaiting: string[];
            canVote: boolean;
            canWithdraw: boolean;
            /** Format: date-time */
            openedAt: string;
            /** Format: date-time */
            closedAt: string | null;
        };
        ProposalSummaryPage: {
            items: components["schemas"]["ProposalSummary"][];
            next: string | null;
        };
        ProposalTerms: {
            /** Format: date */
            date: string;
            /** @enum {string} */
            event?: "merger" | "takeover-bid" | "delisting" | "nationalization" | "insolvency" | "other";
            symbol?: string;
            action?: {
                /** @enum {string} */
                type: "split" | "stock-dividend" | "cash-dividend" | "special-dividend" | "rights" | "spin-off" | "share-change" | "merger" | "delisting" | "insolvency" | "nationalization" | "symbol-change";
                /** Format: date */
                exDate?: string;
                /** Format: decimal */
                amount?: string;
                currency?: string;
                ratio?: string;
                otherSymbol?: string;
            };
            members?: {
                symbol: string;
                /** Format: decimal */
                weight?: string;
            }[];
            /** Format: date */
            toDate?: string;
            /** Format: decimal */
            price?: string;
            parameters?: {
                [key: string]: unknown;
            };
            settings?: {
                [key: string]: unknown;
            };
            revoke?: boolean;
            engineVersion?: number;
        };
        ProposalWithdrawalBody: {
            reason?: string;
        };
        ProposedAction: {
            /** @enum {string} */
            type: "split" | "stock-dividend" | "cash-dividend" | "special-dividend" | "rights" | "spin-off" | "share-change" | "merger" | "delisting" | "insolvency" | "nationalization" | "symbol-change";
            /**
             * Format: date
             * @description The proposal's date if absent
             */
            exDate?: string;
            /** Format: decimal */
            amount?: string;
            /** @description 3:2 or 1.5 */
            ratio?: string;
            otherSymbol?: string;
            /** @description Of the amount, if it is not the security's own. */
            currency?: string;
        };
        ProposedMember: {
            symbol: string;
            /**
             * Format: decimal
             * @description A fraction, where the scheme uses weights, or in a substitution for a universe
             */
            weight?: string;
        };
        ProposedTerms: {
            /**
             * Format: date
             * @description The effective day. For moved-rebalance the scheduled day, for restatement the first day to restate, and for cessation the final day.
             */
            date: string;
            /**
             * @description Needed for extraordinary-event
             * @enum {string}
             */
            event?: "merger" | "takeover-bid" | "delisting" | "nationalization" | "insolvency" | "other";
            /** @description Needed for extraordinary-event and expert-price */
            symbol?: string;
            /** @description An extraordinary-event's adjustment. If absent, the one imported for the date. */
            action?: components["schemas"]["ProposedAction"];
            /** @description All members from the close of the date: the substitution of an extraordinary-event, or an off-schedule-rebalance, which without them approves the imported file. */
            members?: components["schemas"]["ProposedMember"][];
            /**
             * Format: date
             * @description Needed for moved-rebalance
             */
            toDate?: string;
            /**
             * Format: decimal
             * @description Needed for expert-price
             */
            price?: string;
            /** @description Needed for methodology-change: those that change */
            parameters?: {
                [key: string]: unknown;
            };
            /** @description Needed for settings-change: those of name, description, tickers, benchmark, corrections, publication and governance that change */
            settings?: {
                [key: string]: unknown;
            };
            /** @description Cancels the extraordinary-event or off-schedule-rebalance approved for the date */
            revoke?: boolean;
            /** @description Has a restatement use the engine's latest version, and not that of each day */
            engineVersion?: number;
        };
        ProviderAddress: {
            url: string;
        };
        ProviderAnswerBody: {
            /** @description The query with which the provider sent the browser back. */
            query: string;
        };
        PublishedAnnouncement: {
            indices: string[];
            subject: string;
            text: string;
        };
        QuoteWithdrawalBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            reason: string;
            root: string;
            /** Format: date-time */
            time: string;
            /** Format: date */
            expiry: string;
            /** Format: decimal */
            strike: string;
            /** @enum {string} */
            right: "call" | "put";
        };
        Readiness: {
            /** @enum {string} */
            status: "ok";
            queueFault?: string;
        };
        ReasonBody: {
            reason: string;
        };
        Rebalance: {
            index: string;
            name: string;
            /** @enum {string} */
            every: "day" | "week" | "month" | "off-schedule";
            frequency: string;
            /** Format: date */
            determination: string;
            /** Format: date */
            effective: string;
            /** Format: date */
            scheduled: string;
            /** @enum {string} */
            fileState: "not-needed" | "optional" | "missing" | "received" | "needs-approval";
            /** @description It is missing, and needed within three business days */
            isFileOverdue: boolean;
            /** Format: date */
            fileDate: string | null;
        };
        RebalanceDay: {
            /** Format: date */
            date: string;
        };
        RebalanceDayPage: {
            items: components["schemas"]["RebalanceDay"][];
            next: string | null;
        };
        RebalanceFileDay: {
            index: string;
            /** Format: date */
            date: string;
            versions: components["schemas"]["RebalanceFileSummary"][];
        };
        RebalanceFileDayPage: {
            items: components["schemas"]["RebalanceFileDay"][];
            next: string | null;
        };
        RebalanceFileSummary: {
            version: number;
            memberCount: number;
            isWithdrawn: boolean;
            source: components["schemas"]["DataSource"];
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
        RebalancePage: {
            items: components["schemas"]["Rebalance"][];
            next: string | null;
        };
        RebalancePreview: {
            /** @enum {string} */
            kind: "rebalance";
            index: string;
            /** Format: date */
            date: string;
            /** Format: date */
            effective: string;
            isOffSchedule: boolean;
            needsApproval: boolean;
            /** Format: date */
            holdingsDate: string;
            adds: string[];
            drops: string[];
            /** Format: decimal */
            turnover: string | null;
            weights: {
                symbol: string;
                /** Format: decimal */
                before: string;
                /** Format: decimal */
                after: string | null;
            }[];
            note: string | null;
        };
        Reconciliation: {
            id: number;
            agrees: boolean;
            compared: number;
            outside: number;
            breaks: {
                index: string;
                /** Format: date */
                date: string;
                /** Format: decimal */
                ours: string;
                /** Format: decimal */
                theirs: string;
                /** Format: decimal */
                differenceBps: string | null;
                isOverTolerance: boolean;
            }[];
            missing: {
                index: string;
                /** Format: date */
                date: string;
                /** Format: decimal */
                level: string;
                /** @enum {string} */
                missingFrom: "ours" | "theirs";
            }[];
        };
        ReconciliationSummary: {
            id: number;
            name: string;
            sha256: string;
            indices: string[];
            /** Format: decimal */
            toleranceBps: string;
            /** Format: date-time */
            asOf: string | null;
            agrees: boolean;
            compared: number;
            /** @description The differences that are over the tolerance */
            breakCount: number;
            missingCount: number;
            actor: string;
            /** Format: date-time */
            reconciledAt: string;
        };
        ReconciliationSummaryPage: {
            items: components["schemas"]["ReconciliationSummary"][];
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
            currency?: string;
            ratio?: string;
            otherSymbol?: string;
            source: components["schemas"]["DataSource"];
        };
        RecordedActionPage: {
            items: components["schemas"]["RecordedAction"][];
            next: string | null;
        };
        RecoveryCodes: {
            recoveryCodes: string[];
        };
        Recusals: {
            items: {
                member: string;
                reason: string;
                /** Format: date-time */
                recusedAt: string;
            }[];
            /** @enum {string|null} */
            next: null;
            canRecuse: boolean;
        };
        ReplyBody: {
            /** @description Read by staff alone */
            text: string;
        };
        RestatedDay: {
            /** Format: date */
            date: string;
            /** Format: decimal */
            published: string | null;
            /** Format: decimal */
            recalculated: string | null;
            /** Format: decimal */
            changeBps: string | null;
            version: number | null;
        };
        Restatement: {
            id: number;
            index: string;
            /** @enum {string} */
            status: "assessing" | "below-threshold" | "awaiting-committee" | "published" | "declined";
            cause: string;
            /** Format: date */
            firstDate: string | null;
            /** Format: date */
            lastDate: string | null;
            dayCount: number;
            /** Format: decimal */
            impactBps: string | null;
            /** Format: decimal */
            thresholdBps: string | null;
            windowDays: number | null;
            /** Format: date-time */
            publishedAt: string | null;
            /** Format: date-time */
            openedAt?: string;
            actors?: string[];
            approvalsNeeded?: string[];
            problem?: string | null;
            /** Format: decimal */
            laterImpactBps?: string | null;
            waitReason?: string | null;
            settledBy?: number | null;
            days: components["schemas"]["RestatedDay"][];
            causes?: components["schemas"]["RestatementCause"][];
            decision?: components["schemas"]["RestatementDecision"] | null;
            judgedWith?: number[];
            history?: components["schemas"]["RestatementEvent"][];
        };
        RestatementCause: {
            summary: string;
            /** Format: date */
            from: string;
            reason: string | null;
            source: components["schemas"]["DataSource"] | null;
            upstreamRestatement: number | null;
        };
        RestatementDecision: {
            /** @enum {string} */
            decision: "approved" | "declined";
            proposalId: string;
            voters: string[];
        };
        RestatementEvent: {
            /** @enum {string} */
            status: "assessing" | "below-threshold" | "awaiting-committee" | "published" | "declined";
            note: string;
            actor: string;
            /** Format: date-time */
            at: string;
        };
        RestatementSummary: {
            id: number;
            index: string;
            /** @enum {string} */
            status: "assessing" | "below-threshold" | "awaiting-committee" | "published" | "declined";
            cause: string;
            /** Format: date */
            firstDate: string | null;
            /** Format: date */
            lastDate: string | null;
            dayCount: number;
            /** Format: decimal */
            impactBps: string | null;
            /** Format: decimal */
            thresholdBps: string | null;
            windowDays: number | null;
            /** Format: date-time */
            publishedAt: string | null;
            /** Format: date-time */
            openedAt?: string;
            actors?: string[];
            approvalsNeeded?: string[];
            problem?: string | null;
            /** Format: decimal */
            laterImpactBps?: string | null;
            waitReason?: string | null;
            settledBy?: number | null;
        };
        RestatementSummaryPage: {
            items: components["schemas"]["RestatementSummary"][];
            next: string | null;
        };
        RuleChange: {
            label: string;
            before: string;
            after: string;
            consequence: string | null;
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
            family: components["schemas"]["RunSummary"][];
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
        Security: {
            codeRoles: ("admin" | "operator" | "committee" | "auditor" | "subscriber")[];
            mailsLinks: boolean;
            issuer: string | null;
            encryption: {
                keyId: string | null;
                encrypted: number;
                unencrypted: number;
                unreadable: number;
                warnings: string[];
            };
        };
        SelectionCandidate: {
            symbol: string;
            rank: number | null;
            /** Format: decimal */
            value: string | null;
            /** @enum {string} */
            outcome: "added" | "kept" | "dropped" | "out";
            /** Format: decimal */
            weight: string | null;
            /** @enum {string} */
            reason: "included" | "eligible" | "rank" | "buffer" | "vacancy" | "screen" | "unranked" | "outranked" | "no-weight";
            explanation: string;
        };
        SelectionDays: {
            /** Format: date */
            determination: string;
            /** Format: date */
            effective: string;
        };
        SelectionDaysPage: {
            items: components["schemas"]["SelectionDays"][];
            next: string | null;
        };
        SelectionList: {
            index: string;
            /** Format: date */
            determination: string;
            /** Format: date */
            effective: string;
            isPreview: boolean;
            /** Format: date */
            asOf: string;
            rankBy: string | null;
            candidates: components["schemas"]["SelectionCandidate"][];
            warnings: string[];
        };
        Session: {
            id: string;
            email: string;
            name: string;
            roles: ("admin" | "operator" | "committee" | "auditor" | "subscriber")[];
            entitlements: string[];
            credential: components["schemas"]["Credential"];
            csrfToken?: string;
            mustSetUpCodes?: boolean;
        };
        Share: {
            name: string;
            /** Format: decimal */
            weight: string;
        };
        SignInBody: {
            email: string;
            password: string;
            /** @description A one-time code, or a recovery code. */
            code?: string;
        };
        SignInOptions: {
            singleSignOn: boolean;
            resetByMail: boolean;
        };
        SignOff: {
            id: number;
            /** @enum {string} */
            status: "open" | "approved" | "rejected" | "withdrawn" | "lapsed";
            /** @enum {string} */
            role: "operator" | "admin";
            maker: string;
            summary: string;
            kind: string;
            /** @description Without its secrets. Only admins see what admins ask. */
            request: {
                [key: string]: unknown;
            } | null;
            preview: {
                changes: string[];
                data?: {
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
                entries?: components["schemas"]["PreviewedEntry"][];
                definitions?: {
                    [key: string]: unknown;
                }[];
            };
            revision: number;
            indices: {
                index: string;
                /** Format: date */
                from: string | null;
            }[];
            /** @description Whether those indices wait for it, each from its day */
            holdsDays: boolean;
            /** @description Who could decide it, while it is open */
            signers: string[];
            /** Format: date-time */
            openedAt: string;
            closedBy: string | null;
            /** Format: date-time */
            closedAt: string | null;
            comment: string | null;
            credential: {
                /** @enum {string} */
                kind: "key" | "password" | "single-sign-on";
                issuedBy: string;
                /** Format: date-time */
                issuedAt: string;
            } | null;
        };
        SignOffCommentBody: {
            comment?: string;
        };
        SignOffDecisionBody: {
            comment?: string;
            /** @enum {string} */
            decision: "approve" | "reject";
            /** @description The revision that was read. The decision is refused if there is a later one. */
            revision?: number;
        };
        SignOffOpened: {
            signOff: number;
        };
        SignOffPage: {
            items: components["schemas"]["SignOff"][];
            next: string | null;
        };
        SignedHead: {
            /** @description Of an audit entry. `indexdesk verify --head` takes it */
            hash: string;
            /** Format: date-time */
            signedAt: string;
            /** @description Ed25519, as base64 of its SubjectPublicKeyInfo */
            publicKey: string;
            /** @description Base64, of the text `indexdesk audit head HASH SIGNED_AT` */
            signature: string;
        };
        SignedHeadPage: {
            items: components["schemas"]["SignedHead"][];
            next: string | null;
        };
        Source: {
            id: string;
            name: string;
            /** @enum {string} */
            type: "folder" | "sftp" | "s3" | "http";
            path?: string;
            host?: string;
            port?: number;
            username?: string;
            hostKey?: string;
            endpoint?: string;
            region?: string;
            bucket?: string;
            url?: string;
            hasCredentials: boolean;
            pattern: string;
            everySeconds: number;
            settleSeconds: number;
            expectedBy: string;
            calendar: string;
            timeZone: string;
            lagDays: number;
            mapping: string;
            options: components["schemas"]["SourceOptions"];
            checks: string | null;
            tolerance: string;
            fallback: boolean;
            waitSeconds: number;
            paused: boolean;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            polledAt: string | null;
            error: string | null;
        };
        SourceChangeBody: {
            /** @description A folder inside INDEXDESK_EXCHANGE_DIR, on the server, or in the bucket. */
            path?: string;
            /** @description sftp: the name or address of the server. */
            host?: string;
            /** @description sftp: 22 by default. */
            port?: number;
            /** @description sftp: the account. */
            username?: string;
            /** @description sftp: the server's public key, or its SHA256 fingerprint. */
            hostKey?: string;
            /** @description sftp: the account's password. It is stored encrypted, and never shown again. */
            password?: string;
            /** @description sftp: a private key, in place of a password. It is stored encrypted, and never shown again. */
            privateKey?: string;
            /** @description sftp: the passphrase of the private key. It is stored encrypted, and never shown again. */
            passphrase?: string;
            /** @description s3: the server's address. Amazon's by default. */
            endpoint?: string;
            /** @description s3: us-east-1 by default. */
            region?: string;
            /** @description s3: the name of the bucket. */
            bucket?: string;
            /** @description s3: the access key's id. It is stored encrypted, and never shown again. */
            accessKeyId?: string;
            /** @description s3: the access key's secret. It is stored encrypted, and never shown again. */
            secretAccessKey?: string;
            /** @description http: the address of the file. It may hold a date, as {YYYYMMDD}. */
            url?: string;
            /** @description http: the Authorization header. It is stored encrypted, and never shown again. */
            authorization?: string;
            /** @description The names to take, with * and ?, or a date as {YYYYMMDD}. * by default. */
            pattern?: string;
            /** @description How often to look. 60 by default. */
            everySeconds?: number;
            /** @description How long a file must stay unchanged. 5 by default. */
            settleSeconds?: number;
            /** @description HH:MM. A business day with no file by then raises an alert. */
            expectedBy?: string;
            /** @description The days on which files come. WEEKDAYS by default. */
            calendar?: string;
            /** @description Of expectedBy. The calendar's by default. */
            timeZone?: string;
            /** @description Business days from the date in a name to its arrival. */
            lagDays?: number;
            /** @description A saved column mapping, which is copied. */
            mapping?: string;
            /** @description Reading options, as for an import. */
            options?: components["schemas"]["SourceOptionsBody"];
            /** @description Second source: by how much closes may differ. "0.5%" by default. */
            tolerance?: string;
            /** @description Second source: use its closes where the first has none by the cut-off. */
            fallback?: boolean;
            /** @description Second source: how long the first's closes wait for it. */
            waitSeconds?: number;
            paused?: boolean;
            name?: string;
        };
        SourceFile: {
            id: number;
            source: {
                id: string;
                name: string;
            };
            name: string;
            /** Format: date */
            date: string | null;
            sha256: string | null;
            /** Format: date-time */
            fetchedAt: string;
            /** @enum {string} */
            status: "fetched" | "imported" | "duplicate" | "empty" | "compared" | "waiting" | "sign-off" | "refused" | "disputed" | "dismissed" | "superseded";
            message: string | null;
            import: number | null;
            signOff: number | null;
        };
        SourceFilePage: {
            items: components["schemas"]["SourceFile"][];
            next: string | null;
        };
        SourceOptions: {
            column?: string[];
            where?: string[];
            /** @enum {string} */
            dateOrder?: "dmy" | "mdy" | "ymd";
            /** @enum {string} */
            decimalMark?: "." | ",";
            sheet?: string;
            encoding?: string;
            symbol?: string;
            index?: string;
            rescale?: boolean;
        };
        SourceOptionsBody: {
            /** @description FIELD=HEADER reads that header as that field. The fields are index, date, ruling, symbol, price, toDate, subject, approvalKey, attribute, value, calendar, kind, close, timeZone, usualClose, time, root, expiry, strike, right, bid, ask, exDate, type, amount, ratio, otherSymbol, currency, weight, assetClass, open, high, low, volume, twap, highSnap, lowSnap, shares, float, dividend, split, from, name, country, issuer, sector, industry, exchange, isin, figi, cusip, sedol, maxStaleDays, maxMove, frequency, level, series, ignore. */
            column?: string[];
            /** @description HEADER=VALUE keeps only those rows. Values for one header are alternatives. */
            where?: string[];
            /** @enum {string} */
            dateOrder?: "dmy" | "mdy" | "ymd";
            /** @enum {string} */
            decimalMark?: "." | ",";
            /** @description The name of a workbook's sheet. */
            sheet?: string;
            /** @description For text that has no byte-order mark and is not UTF-8. */
            encoding?: string;
            /** @description For files of one series. */
            symbol?: string;
            /** @description For rebalances with no index column. */
            index?: string;
            /** @description Leaves out cash lines, and scales the weights to sum to 1. */
            rescale?: boolean;
        };
        SourcePage: {
            items: components["schemas"]["Source"][];
            next: string | null;
        };
        SourceTestBody: {
            /** @description A folder inside INDEXDESK_EXCHANGE_DIR, on the server, or in the bucket. */
            path?: string;
            /** @description sftp: the name or address of the server. */
            host?: string;
            /** @description sftp: 22 by default. */
            port?: number;
            /** @description sftp: the account. */
            username?: string;
            /** @description sftp: the server's public key, or its SHA256 fingerprint. */
            hostKey?: string;
            /** @description sftp: the account's password. It is stored encrypted, and never shown again. */
            password?: string;
            /** @description sftp: a private key, in place of a password. It is stored encrypted, and never shown again. */
            privateKey?: string;
            /** @description sftp: the passphrase of the private key. It is stored encrypted, and never shown again. */
            passphrase?: string;
            /** @description s3: the server's address. Amazon's by default. */
            endpoint?: string;
            /** @description s3: us-east-1 by default. */
            region?: string;
            /** @description s3: the name of the bucket. */
            bucket?: string;
            /** @description s3: the access key's id. It is stored encrypted, and never shown again. */
            accessKeyId?: string;
            /** @description s3: the access key's secret. It is stored encrypted, and never shown again. */
            secretAccessKey?: string;
            /** @description http: the address of the file. It may hold a date, as {YYYYMMDD}. */
            url?: string;
            /** @description http: the Authorization header. It is stored encrypted, and never shown again. */
            authorization?: string;
            /** @description The names to take, with * and ?, or a date as {YYYYMMDD}. * by default. */
            pattern?: string;
            /** @description How often to look. 60 by default. */
            everySeconds?: number;
            /** @description How long a file must stay unchanged. 5 by default. */
            settleSeconds?: number;
            /** @description HH:MM. A business day with no file by then raises an alert. */
            expectedBy?: string;
            /** @description The days on which files come. WEEKDAYS by default. */
            calendar?: string;
            /** @description Of expectedBy. The calendar's by default. */
            timeZone?: string;
            /** @description Business days from the date in a name to its arrival. */
            lagDays?: number;
            /** @description A saved column mapping, which is copied. */
            mapping?: string;
            /** @description Reading options, as for an import. */
            options?: components["schemas"]["SourceOptionsBody"];
            /** @description Second source: by how much closes may differ. "0.5%" by default. */
            tolerance?: string;
            /** @description Second source: use its closes where the first has none by the cut-off. */
            fallback?: boolean;
            /** @description Second source: how long the first's closes wait for it. */
            waitSeconds?: number;
            paused?: boolean;
            /** @enum {string} */
            type: "folder" | "sftp" | "s3" | "http";
            /**
             * Format: uuid
             * @description Makes it a second source: the id of the source that it checks.
             */
            checks?: string;
            name?: string;
        };
        SpanStatistics: {
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** Format: decimal */
            return: string | null;
            /** Format: decimal */
            annualisedReturn: string | null;
            /** Format: decimal */
            volatility: string | null;
            /** Format: decimal */
            returnToRisk: string | null;
            /** Format: decimal */
            maximumDrawdown: string | null;
            benchmark: components["schemas"]["BenchmarkStatistics"] | null;
        };
        SpecialDay: {
            /** Format: date */
            date: string;
            /** @enum {string} */
            kind: "holiday" | "closure" | "early-close" | "open" | "halt";
            close?: string;
            batch: number | null;
        };
        SpecialDayPage: {
            items: components["schemas"]["SpecialDay"][];
            next: string | null;
        };
        Statistics: {
            index: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** Format: date */
            backTestedThrough: string | null;
            benchmark: components["schemas"]["Benchmark"] | null;
            periods: {
                /** @enum {string} */
                period: "1d" | "1m" | "3m" | "6m" | "ytd" | "1y" | "3y" | "5y" | "10y" | "all";
                /** Format: date */
                from: string;
                /** Format: date */
                to: string;
                /** Format: decimal */
                return: string | null;
                /** Format: decimal */
                annualisedReturn: string | null;
                /** Format: decimal */
                volatility: string | null;
                /** Format: decimal */
                returnToRisk: string | null;
                /** Format: decimal */
                maximumDrawdown: string | null;
                benchmark: components["schemas"]["BenchmarkStatistics"] | null;
            }[];
            years: {
                year: number;
                isPartial: boolean;
                /** Format: date */
                from: string;
                /** Format: date */
                to: string;
                /** Format: decimal */
                return: string | null;
                /** Format: decimal */
                annualisedReturn: string | null;
                /** Format: decimal */
                volatility: string | null;
                /** Format: decimal */
                returnToRisk: string | null;
                /** Format: decimal */
                maximumDrawdown: string | null;
                benchmark: components["schemas"]["BenchmarkStatistics"] | null;
            }[];
            drawdown: {
                /** Format: date */
                peak: string;
                /** Format: date */
                trough: string;
                /** Format: date */
                recovery: string | null;
            } | null;
        };
        StatusLevel: {
            /** Format: date */
            date: string;
            /** Format: decimal */
            level: string;
            version: number;
            carried: boolean;
            /** Format: date-time */
            publishedAt: string;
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
            summary: string;
            indices: {
                id: string;
                name: string;
                engine: string;
            }[];
            text: string;
        };
        TemplateNeeds: {
            template: string;
            needs: components["schemas"]["DataNeed"][];
        };
        TemplateNeedsPage: {
            items: components["schemas"]["TemplateNeeds"][];
            next: string | null;
        };
        TemplatePage: {
            items: components["schemas"]["Template"][];
            next: string | null;
        };
        TickBody: {
            symbol: string;
            /** Format: decimal */
            price: string;
            /**
             * Format: date-time
             * @description Now, if absent
             */
            time?: string;
        };
        TickWithdrawalBody: {
            /** @description Shows what would happen, and stores nothing. */
            dryRun?: boolean;
            reason: string;
            symbol: string;
            /** Format: date-time */
            time: string;
        };
        TicksBody: {
            ticks: components["schemas"]["TickBody"][];
        };
        Turnover: {
            index: string;
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            /** Format: decimal */
            total: string;
            /** Format: decimal */
            annualised: string | null;
            rebalances: number;
            years: {
                year: number;
                /** Format: decimal */
                turnover: string;
                rebalances: number;
            }[];
        };
        UnknownLayout: {
            missing: string[];
            unplaced: string[];
            columns: {
                header: string;
                field?: string;
            }[];
            rows: string[][];
        };
        User: {
            id: string;
            email: string;
            name: string;
            roles: ("admin" | "operator" | "committee" | "auditor" | "subscriber")[];
            entitlements: string[];
            hasPassword: boolean;
            hasOneTimeCodes: boolean;
            hasSingleSignOn: boolean;
            link: {
                issuedBy: string;
                /** Format: date-time */
                expiresAt: string;
                inTwoParts: boolean;
            } | null;
            disabled: boolean;
            /** Format: date-time */
            createdAt: string;
            warnings: string[];
        };
        UserChangeBody: {
            /** @description The ids of the live indices that a subscriber may read, or `*` for all. */
            entitlements?: string[];
            password?: string;
            name?: string;
            roles?: ("admin" | "operator" | "committee" | "auditor" | "subscriber")[];
            disabled?: boolean;
        };
        UserPage: {
            items: components["schemas"]["User"][];
            next: string | null;
        };
        Vote: {
            voter: string;
            /** @enum {string} */
            decision: "approve" | "reject";
            comment: string | null;
            assessment: number;
            counts: boolean;
            waivesNotice: boolean;
            credential: components["schemas"]["Credential"] | null;
            /** Format: date-time */
            castAt: string;
        };
        VoteBody: {
            /** @enum {string} */
            decision: "approve" | "reject";
            /** @description Confidential */
            comment?: string;
            /** @description The one that was read. 409 if superseded. */
            assessment?: number;
        };
        Webhook: {
            id: string;
            url: string;
            description: string;
            indices: string[];
            types: ("publication" | "restatement" | "announcement")[];
            notices: ("alert" | "hold" | "sign-off" | "delivery" | "vote" | "review")[];
            paused: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        WebhookChangeBody: {
            description?: string;
            /** @description Only the events of these indices. Empty for all. */
            indices?: string[];
            /** @description Only events of these types. Empty for all. */
            types?: ("publication" | "restatement" | "announcement")[];
            /** @description With any of these topics, it gets the staff's notices in place of the feed. */
            notices?: ("alert" | "hold" | "sign-off" | "delivery" | "vote" | "review")[];
            /** @description A paused webhook catches up when it is resumed. */
            paused?: boolean;
            url?: string;
        };
        WebhookPage: {
            items: components["schemas"]["Webhook"][];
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
export type AcceptedTicks = components['schemas']['AcceptedTicks'];
export type ActionBody = components['schemas']['ActionBody'];
export type ActionVersion = components['schemas']['ActionVersion'];
export type ActionVersionPage = components['schemas']['ActionVersionPage'];
export type Alert = components['schemas']['Alert'];
export type AlertPage = components['schemas']['AlertPage'];
export type Announcement = components['schemas']['Announcement'];
export type AnnouncementBody = components['schemas']['AnnouncementBody'];
export type AnnouncementPage = components['schemas']['AnnouncementPage'];
export type ApiKey = components['schemas']['ApiKey'];
export type ApiKeyPage = components['schemas']['ApiKeyPage'];
export type AppliedDefinition = components['schemas']['AppliedDefinition'];
export type AppliedDefinitionPage = components['schemas']['AppliedDefinitionPage'];
export type ArchivedFile = components['schemas']['ArchivedFile'];
export type AssessedPreview = components['schemas']['AssessedPreview'];
export type AssessedPreviewPage = components['schemas']['AssessedPreviewPage'];
export type AssignmentBody = components['schemas']['AssignmentBody'];
export type Attribute = components['schemas']['Attribute'];
export type AttributeBody = components['schemas']['AttributeBody'];
export type AttributePage = components['schemas']['AttributePage'];
export type AttributeVersion = components['schemas']['AttributeVersion'];
export type AttributeVersionPage = components['schemas']['AttributeVersionPage'];
export type Attribution = components['schemas']['Attribution'];
export type AttributionItem = components['schemas']['AttributionItem'];
export type AuditEntry = components['schemas']['AuditEntry'];
export type AuditEntryPage = components['schemas']['AuditEntryPage'];
export type AuditVerification = components['schemas']['AuditVerification'];
export type Benchmark = components['schemas']['Benchmark'];
export type BenchmarkStatistics = components['schemas']['BenchmarkStatistics'];
export type Calculation = components['schemas']['Calculation'];
export type CalculationPage = components['schemas']['CalculationPage'];
export type Calendar = components['schemas']['Calendar'];
export type CalendarDayBody = components['schemas']['CalendarDayBody'];
export type CalendarPage = components['schemas']['CalendarPage'];
export type Carry = components['schemas']['Carry'];
export type CarryBody = components['schemas']['CarryBody'];
export type CarryPage = components['schemas']['CarryPage'];
export type ChangedInput = components['schemas']['ChangedInput'];
export type ChangedValues = components['schemas']['ChangedValues'];
export type CodeBody = components['schemas']['CodeBody'];
export type ColumnFields = components['schemas']['ColumnFields'];
export type ColumnMapping = components['schemas']['ColumnMapping'];
export type ColumnMappingBody = components['schemas']['ColumnMappingBody'];
export type ColumnMappingPage = components['schemas']['ColumnMappingPage'];
export type ComingAction = components['schemas']['ComingAction'];
export type ComingActionList = components['schemas']['ComingActionList'];
export type Committee = components['schemas']['Committee'];
export type CommitteeBody = components['schemas']['CommitteeBody'];
export type CommitteePage = components['schemas']['CommitteePage'];
export type ComparedInput = components['schemas']['ComparedInput'];
export type ComparedVersion = components['schemas']['ComparedVersion'];
export type Comparison = components['schemas']['Comparison'];
export type Complaint = components['schemas']['Complaint'];
export type ComplaintAnswerBody = components['schemas']['ComplaintAnswerBody'];
export type ComplaintPage = components['schemas']['ComplaintPage'];
export type Conflict = components['schemas']['Conflict'];
export type ConflictPage = components['schemas']['ConflictPage'];
export type ConnectionTest = components['schemas']['ConnectionTest'];
export type Constituents = components['schemas']['Constituents'];
export type Consultation = components['schemas']['Consultation'];
export type ConsultationBody = components['schemas']['ConsultationBody'];
export type ConsultationOutcomeBody = components['schemas']['ConsultationOutcomeBody'];
export type ConsultationPage = components['schemas']['ConsultationPage'];
export type ConsultationReply = components['schemas']['ConsultationReply'];
export type ConsultationReplyPage = components['schemas']['ConsultationReplyPage'];
export type Contribution = components['schemas']['Contribution'];
export type CopyBody = components['schemas']['CopyBody'];
export type Credential = components['schemas']['Credential'];
export type CurrentPasswordBody = components['schemas']['CurrentPasswordBody'];
export type DataChange = components['schemas']['DataChange'];
export type DataCorrection = components['schemas']['DataCorrection'];
export type DataNeed = components['schemas']['DataNeed'];
export type DataNeeds = components['schemas']['DataNeeds'];
export type DataNeedsBody = components['schemas']['DataNeedsBody'];
export type DataSource = components['schemas']['DataSource'];
export type DatedDivisorChange = components['schemas']['DatedDivisorChange'];
export type DatedDivisorChangePage = components['schemas']['DatedDivisorChangePage'];
export type DatedHoldingChange = components['schemas']['DatedHoldingChange'];
export type DatedHoldingChangePage = components['schemas']['DatedHoldingChangePage'];
export type DayStatus = components['schemas']['DayStatus'];
export type DecidedSignOff = components['schemas']['DecidedSignOff'];
export type DeclarationBody = components['schemas']['DeclarationBody'];
export type DefinitionVersion = components['schemas']['DefinitionVersion'];
export type DefinitionVersionPage = components['schemas']['DefinitionVersionPage'];
export type Delivery = components['schemas']['Delivery'];
export type DeliveryAttempt = components['schemas']['DeliveryAttempt'];
export type DeliveryPage = components['schemas']['DeliveryPage'];
export type Destination = components['schemas']['Destination'];
export type DestinationChangeBody = components['schemas']['DestinationChangeBody'];
export type DestinationPage = components['schemas']['DestinationPage'];
export type DestinationTestBody = components['schemas']['DestinationTestBody'];
export type Discarded = components['schemas']['Discarded'];
export type DivisorChange = components['schemas']['DivisorChange'];
export type DoubtfulClose = components['schemas']['DoubtfulClose'];
export type DualControl = components['schemas']['DualControl'];
export type DualControlBody = components['schemas']['DualControlBody'];
export type DueReview = components['schemas']['DueReview'];
export type DueReviewPage = components['schemas']['DueReviewPage'];
export type EntryBody = components['schemas']['EntryBody'];
export type Equation = components['schemas']['Equation'];
export type ExplainedFixing = components['schemas']['ExplainedFixing'];
export type ExplainedInputs = components['schemas']['ExplainedInputs'];
export type Explanation = components['schemas']['Explanation'];
export type Fault = components['schemas']['Fault'];
export type Feed = components['schemas']['Feed'];
export type FeedEvent = components['schemas']['FeedEvent'];
export type FileDismissalBody = components['schemas']['FileDismissalBody'];
export type FileReading = components['schemas']['FileReading'];
export type Fixing = components['schemas']['Fixing'];
export type FixingPage = components['schemas']['FixingPage'];
export type Gap = components['schemas']['Gap'];
export type Health = components['schemas']['Health'];
export type HeldValue = components['schemas']['HeldValue'];
export type HeldValuePage = components['schemas']['HeldValuePage'];
export type Holder = components['schemas']['Holder'];
export type HolderList = components['schemas']['HolderList'];
export type Holding = components['schemas']['Holding'];
export type HoldingChange = components['schemas']['HoldingChange'];
export type Import = components['schemas']['Import'];
export type ImportPage = components['schemas']['ImportPage'];
export type ImportReport = components['schemas']['ImportReport'];
export type Index = components['schemas']['Index'];
export type IndexCalendar = components['schemas']['IndexCalendar'];
export type IndexDayStatus = components['schemas']['IndexDayStatus'];
export type IndexDocument = components['schemas']['IndexDocument'];
export type IndexDocumentPage = components['schemas']['IndexDocumentPage'];
export type IndexList = components['schemas']['IndexList'];
export type IndexSummary = components['schemas']['IndexSummary'];
export type IndexSummaryPage = components['schemas']['IndexSummaryPage'];
export type IndicativeLevel = components['schemas']['IndicativeLevel'];
export type Instrument = components['schemas']['Instrument'];
export type InstrumentBody = components['schemas']['InstrumentBody'];
export type InstrumentDetails = components['schemas']['InstrumentDetails'];
export type InstrumentRow = components['schemas']['InstrumentRow'];
export type InstrumentVersion = components['schemas']['InstrumentVersion'];
export type InstrumentVersionPage = components['schemas']['InstrumentVersionPage'];
export type InstrumentWithdrawalBody = components['schemas']['InstrumentWithdrawalBody'];
export type IssuedCredential = components['schemas']['IssuedCredential'];
export type IssuedLink = components['schemas']['IssuedLink'];
export type JustifiedBody = components['schemas']['JustifiedBody'];
export type KeptReconciliation = components['schemas']['KeptReconciliation'];
export type Launch = components['schemas']['Launch'];
export type LaunchWarning = components['schemas']['LaunchWarning'];
export type LaunchWarningPage = components['schemas']['LaunchWarningPage'];
export type Level = components['schemas']['Level'];
export type LevelDifferences = components['schemas']['LevelDifferences'];
export type LevelHold = components['schemas']['LevelHold'];
export type LevelHoldPage = components['schemas']['LevelHoldPage'];
export type LevelPage = components['schemas']['LevelPage'];
export type LevelReleaseBody = components['schemas']['LevelReleaseBody'];
export type LinkBody = components['schemas']['LinkBody'];
export type LinkPart = components['schemas']['LinkPart'];
export type LinkPasswordBody = components['schemas']['LinkPasswordBody'];
export type LinkRequestBody = components['schemas']['LinkRequestBody'];
export type ListedFile = components['schemas']['ListedFile'];
export type ListedIndex = components['schemas']['ListedIndex'];
export type MailTest = components['schemas']['MailTest'];
export type Manifest = components['schemas']['Manifest'];
export type Member = components['schemas']['Member'];
export type MembersBody = components['schemas']['MembersBody'];
export type Membership = components['schemas']['Membership'];
export type Methodology = components['schemas']['Methodology'];
export type MethodologyReview = components['schemas']['MethodologyReview'];
export type MethodologyReviewBody = components['schemas']['MethodologyReviewBody'];
export type MethodologyReviewPage = components['schemas']['MethodologyReviewPage'];
export type MotionBody = components['schemas']['MotionBody'];
export type Move = components['schemas']['Move'];
export type NewApiKey = components['schemas']['NewApiKey'];
export type NewApiKeyBody = components['schemas']['NewApiKeyBody'];
export type NewComplaintBody = components['schemas']['NewComplaintBody'];
export type NewDestinationBody = components['schemas']['NewDestinationBody'];
export type NewLinkBody = components['schemas']['NewLinkBody'];
export type NewProposalBody = components['schemas']['NewProposalBody'];
export type NewSourceBody = components['schemas']['NewSourceBody'];
export type NewUserBody = components['schemas']['NewUserBody'];
export type NewWebhook = components['schemas']['NewWebhook'];
export type NewWebhookBody = components['schemas']['NewWebhookBody'];
export type NoticeChoice = components['schemas']['NoticeChoice'];
export type NoticeChoices = components['schemas']['NoticeChoices'];
export type NoticeChoicesBody = components['schemas']['NoticeChoicesBody'];
export type Observation = components['schemas']['Observation'];
export type ObservationBody = components['schemas']['ObservationBody'];
export type ObservationPage = components['schemas']['ObservationPage'];
export type ObservationVersion = components['schemas']['ObservationVersion'];
export type ObservationVersionPage = components['schemas']['ObservationVersionPage'];
export type OneTimeCodesSecret = components['schemas']['OneTimeCodesSecret'];
export type OneTimeCodesStatus = components['schemas']['OneTimeCodesStatus'];
export type OwnKeyBody = components['schemas']['OwnKeyBody'];
export type PasswordAndCodeBody = components['schemas']['PasswordAndCodeBody'];
export type PasswordBody = components['schemas']['PasswordBody'];
export type PasswordLink = components['schemas']['PasswordLink'];
export type Performance = components['schemas']['Performance'];
export type PickedMembers = components['schemas']['PickedMembers'];
export type PreviewedEntry = components['schemas']['PreviewedEntry'];
export type ProForma = components['schemas']['ProForma'];
export type Problem = components['schemas']['Problem'];
export type Profile = components['schemas']['Profile'];
export type Proposal = components['schemas']['Proposal'];
export type ProposalImpact = components['schemas']['ProposalImpact'];
export type ProposalPreview = components['schemas']['ProposalPreview'];
export type ProposalSummary = components['schemas']['ProposalSummary'];
export type ProposalSummaryPage = components['schemas']['ProposalSummaryPage'];
export type ProposalTerms = components['schemas']['ProposalTerms'];
export type ProposalWithdrawalBody = components['schemas']['ProposalWithdrawalBody'];
export type ProposedAction = components['schemas']['ProposedAction'];
export type ProposedMember = components['schemas']['ProposedMember'];
export type ProposedTerms = components['schemas']['ProposedTerms'];
export type ProviderAddress = components['schemas']['ProviderAddress'];
export type ProviderAnswerBody = components['schemas']['ProviderAnswerBody'];
export type PublishedAnnouncement = components['schemas']['PublishedAnnouncement'];
export type QuoteWithdrawalBody = components['schemas']['QuoteWithdrawalBody'];
export type Readiness = components['schemas']['Readiness'];
export type ReasonBody = components['schemas']['ReasonBody'];
export type Rebalance = components['schemas']['Rebalance'];
export type RebalanceDay = components['schemas']['RebalanceDay'];
export type RebalanceDayPage = components['schemas']['RebalanceDayPage'];
export type RebalanceFileDay = components['schemas']['RebalanceFileDay'];
export type RebalanceFileDayPage = components['schemas']['RebalanceFileDayPage'];
export type RebalanceFileSummary = components['schemas']['RebalanceFileSummary'];
export type RebalanceFileVersion = components['schemas']['RebalanceFileVersion'];
export type RebalanceFileVersionPage = components['schemas']['RebalanceFileVersionPage'];
export type RebalancePage = components['schemas']['RebalancePage'];
export type RebalancePreview = components['schemas']['RebalancePreview'];
export type Reconciliation = components['schemas']['Reconciliation'];
export type ReconciliationSummary = components['schemas']['ReconciliationSummary'];
export type ReconciliationSummaryPage = components['schemas']['ReconciliationSummaryPage'];
export type RecordedAction = components['schemas']['RecordedAction'];
export type RecordedActionPage = components['schemas']['RecordedActionPage'];
export type RecoveryCodes = components['schemas']['RecoveryCodes'];
export type Recusals = components['schemas']['Recusals'];
export type ReplyBody = components['schemas']['ReplyBody'];
export type RestatedDay = components['schemas']['RestatedDay'];
export type Restatement = components['schemas']['Restatement'];
export type RestatementCause = components['schemas']['RestatementCause'];
export type RestatementDecision = components['schemas']['RestatementDecision'];
export type RestatementEvent = components['schemas']['RestatementEvent'];
export type RestatementSummary = components['schemas']['RestatementSummary'];
export type RestatementSummaryPage = components['schemas']['RestatementSummaryPage'];
export type RuleChange = components['schemas']['RuleChange'];
export type Run = components['schemas']['Run'];
export type RunBody = components['schemas']['RunBody'];
export type RunSummary = components['schemas']['RunSummary'];
export type RunSummaryPage = components['schemas']['RunSummaryPage'];
export type Security = components['schemas']['Security'];
export type SelectionCandidate = components['schemas']['SelectionCandidate'];
export type SelectionDays = components['schemas']['SelectionDays'];
export type SelectionDaysPage = components['schemas']['SelectionDaysPage'];
export type SelectionList = components['schemas']['SelectionList'];
export type Session = components['schemas']['Session'];
export type Share = components['schemas']['Share'];
export type SignInBody = components['schemas']['SignInBody'];
export type SignInOptions = components['schemas']['SignInOptions'];
export type SignOff = components['schemas']['SignOff'];
export type SignOffCommentBody = components['schemas']['SignOffCommentBody'];
export type SignOffDecisionBody = components['schemas']['SignOffDecisionBody'];
export type SignOffOpened = components['schemas']['SignOffOpened'];
export type SignOffPage = components['schemas']['SignOffPage'];
export type SignedHead = components['schemas']['SignedHead'];
export type SignedHeadPage = components['schemas']['SignedHeadPage'];
export type Source = components['schemas']['Source'];
export type SourceChangeBody = components['schemas']['SourceChangeBody'];
export type SourceFile = components['schemas']['SourceFile'];
export type SourceFilePage = components['schemas']['SourceFilePage'];
export type SourceOptions = components['schemas']['SourceOptions'];
export type SourceOptionsBody = components['schemas']['SourceOptionsBody'];
export type SourcePage = components['schemas']['SourcePage'];
export type SourceTestBody = components['schemas']['SourceTestBody'];
export type SpanStatistics = components['schemas']['SpanStatistics'];
export type SpecialDay = components['schemas']['SpecialDay'];
export type SpecialDayPage = components['schemas']['SpecialDayPage'];
export type Statistics = components['schemas']['Statistics'];
export type StatusLevel = components['schemas']['StatusLevel'];
export type SymbolSummary = components['schemas']['SymbolSummary'];
export type SymbolSummaryPage = components['schemas']['SymbolSummaryPage'];
export type Template = components['schemas']['Template'];
export type TemplateNeeds = components['schemas']['TemplateNeeds'];
export type TemplateNeedsPage = components['schemas']['TemplateNeedsPage'];
export type TemplatePage = components['schemas']['TemplatePage'];
export type TickBody = components['schemas']['TickBody'];
export type TickWithdrawalBody = components['schemas']['TickWithdrawalBody'];
export type TicksBody = components['schemas']['TicksBody'];
export type Turnover = components['schemas']['Turnover'];
export type UnknownLayout = components['schemas']['UnknownLayout'];
export type User = components['schemas']['User'];
export type UserChangeBody = components['schemas']['UserChangeBody'];
export type UserPage = components['schemas']['UserPage'];
export type Vote = components['schemas']['Vote'];
export type VoteBody = components['schemas']['VoteBody'];
export type Webhook = components['schemas']['Webhook'];
export type WebhookChangeBody = components['schemas']['WebhookChangeBody'];
export type WebhookPage = components['schemas']['WebhookPage'];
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
            /** @description Whether the database answers, and any fault of the job queue */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Readiness"];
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
    Health_queue: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the job queue takes work */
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
    Metrics_scrape: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Prometheus metrics of the whole platform */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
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
    SignIn_options: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The ways of signing in that the platform offers */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignInOptions"];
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
    SignIn_requestLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkRequestBody"];
            };
        };
        responses: {
            /** @description Mail a link for a forgotten password, if the address has one */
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
    SignIn_describeLink: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkBody"];
            };
        };
        responses: {
            /** @description Whose invitation or password reset a link is. This does not use it up */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasswordLink"];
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
    SignIn_setPassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["LinkPasswordBody"];
            };
        };
        responses: {
            /** @description Use a link to set a password */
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
    SignIn_begin: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Begin a single sign-on: where to send the browser */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProviderAddress"];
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
    SignIn_finish: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ProviderAnswerBody"];
            };
        };
        responses: {
            /** @description Finish a single sign-on, and get a session cookie */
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
    OneTimeCodes_status: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the caller has one-time codes, and needs them */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OneTimeCodesStatus"];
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
    OneTimeCodes_begin: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CurrentPasswordBody"];
            };
        };
        responses: {
            /** @description Get a secret for an authenticator */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OneTimeCodesSecret"];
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
    OneTimeCodes_confirm: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CodeBody"];
            };
        };
        responses: {
            /** @description Turn one-time codes on with a first code, and get recovery codes */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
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
    OneTimeCodes_renew: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordAndCodeBody"];
            };
        };
        responses: {
            /** @description Replace the recovery codes */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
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
    OneTimeCodes_remove: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PasswordAndCodeBody"];
            };
        };
        responses: {
            /** @description Turn one-time codes off */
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
    OwnKeys_list: {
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
            /** @description List the caller's API keys */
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
    OwnKeys_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OwnKeyBody"];
            };
        };
        responses: {
            /** @description Make an API key for the caller, who must be signed in */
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
    OwnKeys_revoke: {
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
            /** @description Revoke one of the caller's API keys */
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
    UserSignIn_issueLink: {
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
                "application/json": components["schemas"]["NewLinkBody"];
            };
        };
        responses: {
            /** @description Invite a user, or reset their password, by a one-time link */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedLink"];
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
    UserSignIn_collect: {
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
            /** @description Collect the caller's part of a link that two admins have vouched for */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LinkPart"];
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
    UserSignIn_unlink: {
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
            /** @description Unlink a user from their account at the identity provider */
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
    Security_status: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How people sign in, and whether stored credentials are encrypted */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Security"];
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
    DualControl_get: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether changes need two people, and which credentials to replace */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DualControl"];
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
    DualControl_set: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DualControlBody"];
            };
        };
        responses: {
            /** @description Turn dual control on, or with a second admin off */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DualControl"];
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
    SignOffs_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                status?: "open" | "approved" | "rejected" | "withdrawn" | "lapsed";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List sign-offs, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignOffPage"];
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
    SignOffs_get: {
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
            /** @description Read a sign-off with its preview */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignOff"];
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
    SignOffs_download: {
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
            /** @description Download the file that a sign-off is about */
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
    SignOffs_decide: {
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
                "application/json": components["schemas"]["SignOffDecisionBody"];
            };
        };
        responses: {
            /** @description Approve or reject another person's change. Approving makes it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DecidedSignOff"];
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
    SignOffs_withdraw: {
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
                "application/json": components["schemas"]["SignOffCommentBody"];
            };
        };
        responses: {
            /** @description Withdraw a change of your own that waits for a sign-off */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignOff"];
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
    Audit_heads: {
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
            /** @description List the audit log's signed heads, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignedHeadPage"];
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
    Audit_replaceKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Replace the key that signs the audit log's head, and sign with it */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignedHead"];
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
                /** @description Needed to change what a published level used. */
                reason?: string;
                /** @description FIELD=HEADER reads that header as that field. The fields are index, date, ruling, symbol, price, toDate, subject, approvalKey, attribute, value, calendar, kind, close, timeZone, usualClose, time, root, expiry, strike, right, bid, ask, exDate, type, amount, ratio, otherSymbol, currency, weight, assetClass, open, high, low, volume, twap, highSnap, lowSnap, shares, float, dividend, split, from, name, country, issuer, sector, industry, exchange, isin, figi, cusip, sedol, maxStaleDays, maxMove, frequency, level, series, ignore. */
                column?: string[];
                /** @description HEADER=VALUE keeps only those rows. Values for one header are alternatives. */
                where?: string[];
                dateOrder?: "dmy" | "mdy" | "ymd";
                decimalMark?: "." | ",";
                /** @description The name of a workbook's sheet. */
                sheet?: string;
                /** @description For text that has no byte-order mark and is not UTF-8. */
                encoding?: string;
                /** @description The file's name, which is also the symbol of a file that holds one series. */
                name: string;
                /** @description Shows what would happen, and stores nothing. */
                dryRun?: boolean;
                /** @description For a file of one series. */
                symbol?: string;
                /** @description For a rebalance with no index column. */
                index?: string;
                /** @description For a rebalance with no date column. */
                date?: string;
                /** @description For an option chain with no time column. */
                time?: string;
                /** @description Leaves out cash lines, and scales the weights to sum to 1. */
                rescale?: boolean;
                /** @description The name of a saved column mapping. */
                mapping?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                    reason?: string;
                };
            };
        };
        responses: {
            /** @description Import a file of any kind or a ZIP of files, whole or not at all */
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
    ColumnMappings_fields: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the fields that a column can be read as */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ColumnFields"];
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
    ColumnMappings_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the saved column mappings */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ColumnMappingPage"];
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
    ColumnMappings_save: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ColumnMappingBody"];
            };
        };
        responses: {
            /** @description Save a column mapping, or replace the one of that name */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ColumnMapping"];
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
    ColumnMappings_remove: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Remove a column mapping */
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
    Attributes_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                from?: string;
                to?: string;
                /** @description Reads what was known at this instant. */
                asOf?: string;
                /** @description Only this attribute. */
                attribute?: string;
            };
            header?: never;
            path: {
                symbol: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List a symbol's dated attributes, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AttributePage"];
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
    Attributes_versions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                symbol: string;
                attribute: string;
                /** @description The day from which the value holds. */
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the versions of an attribute's value */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AttributeVersionPage"];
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
    Attributes_enter: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                symbol: string;
                attribute: string;
                /** @description The day from which the value holds. */
                date: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AttributeBody"];
            };
        };
        responses: {
            /** @description Enter or correct an attribute's value from a day on */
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
    Attributes_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                symbol: string;
                attribute: string;
                /** @description The day from which the value holds. */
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
            /** @description Withdraw an attribute's value, so that the one before it holds */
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
    TimedPrices_withdrawTick: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TickWithdrawalBody"];
            };
        };
        responses: {
            /** @description Withdraw a tick that was imported */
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
    TimedPrices_withdrawQuote: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["QuoteWithdrawalBody"];
            };
        };
        responses: {
            /** @description Withdraw an option quote */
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
    Sources_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the sources of market data */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SourcePage"];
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
    Sources_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSourceBody"];
            };
        };
        responses: {
            /** @description Add a source */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Source"];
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
    Sources_testNew: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SourceTestBody"];
            };
        };
        responses: {
            /** @description Test the connection of a source that is not saved */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConnectionTest"];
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
    Sources_get: {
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
            /** @description Get a source */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Source"];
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
    Sources_remove: {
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
            /** @description Remove a source. Its imports stay */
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
    Sources_change: {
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
                "application/json": components["schemas"]["SourceChangeBody"];
            };
        };
        responses: {
            /** @description Change, pause or resume a source */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Source"];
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
    Sources_testSaved: {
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
                "application/json": components["schemas"]["SourceChangeBody"];
            };
        };
        responses: {
            /** @description Test a source's connection, with changes that are not saved */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConnectionTest"];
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
    Sources_poll: {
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
            /** @description Look for new files now */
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
    SourceFiles_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                source?: string;
                /** @description open stands for all that need a person. */
                status?: "open" | "fetched" | "imported" | "duplicate" | "empty" | "compared" | "waiting" | "sign-off" | "refused" | "disputed" | "dismissed" | "superseded";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the files that sources have brought, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SourceFilePage"];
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
    SourceFiles_download: {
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
            /** @description Download the file as it was fetched */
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
    SourceFiles_import: {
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
                "application/json": components["schemas"]["EntryBody"];
            };
        };
        responses: {
            /** @description Import a file that waits for an operator */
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
    SourceFiles_retry: {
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
            /** @description Have the source take a refused file again */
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
    SourceFiles_dismiss: {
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
                "application/json": components["schemas"]["FileDismissalBody"];
            };
        };
        responses: {
            /** @description Dismiss a file that needs a person */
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
                "application/json": {
                    [key: string]: unknown;
                } | {
                    [key: string]: unknown;
                }[];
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
    Workbench_discard: {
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
            /** @description Discard a draft and its variants */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Discarded"];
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
            /** @description Make the history of a draft and of its family's drafts official, and start the daily cycle */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Launch"];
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
                /** @description Of the days; oldest first if absent */
                order?: "asc" | "desc";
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
    Holdings_rebalanceDays: {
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
            /** @description List the past days on which a rebalance changed the holdings */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RebalanceDayPage"];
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
                /** @description Of the days; oldest first if absent */
                order?: "asc" | "desc";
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
    Workbench_templateNeeds: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the data that each template needs, and which is missing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TemplateNeedsPage"];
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
    Workbench_definitionNeeds: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DataNeedsBody"];
            };
        };
        responses: {
            /** @description List the data that unsaved definitions need, and which is missing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataNeeds"];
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
    Workbench_indexNeeds: {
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
            /** @description List the data that a back-test needs, and which is missing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DataNeeds"];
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
    Workbench_setMembers: {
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
                "application/json": components["schemas"]["MembersBody"];
            };
        };
        responses: {
            /** @description Set the members of a draft's first day */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Membership"];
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
    Workbench_duplicate: {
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
                "application/json": components["schemas"]["CopyBody"];
            };
        };
        responses: {
            /** @description Duplicate an index as a draft, with its variants and members */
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
    Workbench_warnings: {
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
            /** @description List what would go wrong soon after the launch of a draft */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LaunchWarningPage"];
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
    Lists_listIndices: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Part of an id, name, ticker, family or engine, in any letter case */
                search?: string;
                status?: "draft" | "live" | "ceased";
                /** @description Only this index and its variants */
                family?: string;
                /** @description By family if absent */
                sort?: "family" | "id" | "name" | "status" | "date" | "level" | "change" | "yearToDate";
                order?: "asc" | "desc";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Search and sort indices, with their families and trends */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IndexList"];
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
    Lists_listHolders: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path: {
                symbol: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the live indices that hold a symbol, or are about to */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HolderList"];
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
    Lists_listComingActions: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Calendar days from today; 30 if absent */
                days?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the corporate actions that live indices have yet to apply */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ComingActionList"];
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
    Reporting_attribution: {
        parameters: {
            query?: {
                /** @description Ends at the last close by this day, else the latest */
                to?: string;
                /** @description Starts at the last close by this day, else one close before the end */
                from?: string;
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
            /** @description What each holding, sector and country contributed to a span's return */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attribution"];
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
    Reporting_move: {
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
            /** @description Why a level moved: its contributions, and the formula with the day's numbers */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Move"];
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
    Reporting_statistics: {
        parameters: {
            query?: {
                /** @description Ends at the last close by this day, else the latest */
                to?: string;
                /** @description `index:ID`, or for staff a symbol. The definition's if absent */
                benchmark?: string;
                /** @description Starts at the last close by this day, else the first */
                from?: string;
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
            /** @description Returns and risk by period and calendar year, against a benchmark */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Statistics"];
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
    Reporting_performance: {
        parameters: {
            query?: {
                /** @description Ends at the last close by this day, else the latest */
                to?: string;
                /** @description `index:ID`, or for staff a symbol. The definition's if absent */
                benchmark?: string;
                /** @description Starts at the last close by this day, else the first */
                from?: string;
                /** @description Only this much of the end of the span */
                period?: "1d" | "1m" | "3m" | "6m" | "ytd" | "1y" | "3y" | "5y" | "10y" | "all";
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
            /** @description Each day's level, drawdown and rebased benchmark */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Performance"];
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
    Reporting_profile: {
        parameters: {
            query?: {
                /** @description At the last close by this day, else the latest */
                date?: string;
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
            /** @description Key facts, the ten largest holdings, and weights by sector and country */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Profile"];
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
    Reporting_history: {
        parameters: {
            query?: {
                from?: string;
                to?: string;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                format: "csv" | "xlsx";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The levels as a file, with the back-tested days marked */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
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
    Reporting_factsheet: {
        parameters: {
            query?: {
                /** @description At the last close by this day, else the latest */
                date?: string;
                /** @description `index:ID`, or for staff a symbol. The definition's if absent */
                benchmark?: string;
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
            /** @description A factsheet of one or two pages */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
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
    Comparison_compare: {
        parameters: {
            query: {
                /** @description `index:ID`, or for staff a symbol. The definition's if absent */
                benchmark?: string;
                indices: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Compare indices and a benchmark over the days that all cover */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comparison"];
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
    Comparison_turnover: {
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
            /** @description One-way turnover over a span, and by calendar year */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Turnover"];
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
    Proof_compare: {
        parameters: {
            query?: {
                /** @description The version before `to` if absent */
                from?: number;
                /** @description The latest version if absent */
                to?: number;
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
            /** @description Show what differs between two versions of a level */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LevelDifferences"];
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
    Proof_pack: {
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
            /** @description The files from which `indexdesk calc` reproduces a level */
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
    Reconciliations_list: {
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
            /** @description List reconciliations, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ReconciliationSummaryPage"];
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
    Reconciliations_reconcile: {
        parameters: {
            query?: {
                /** @description FIELD=HEADER reads that header as that field. The fields are index, date, ruling, symbol, price, toDate, subject, approvalKey, attribute, value, calendar, kind, close, timeZone, usualClose, time, root, expiry, strike, right, bid, ask, exDate, type, amount, ratio, otherSymbol, currency, weight, assetClass, open, high, low, volume, twap, highSnap, lowSnap, shares, float, dividend, split, from, name, country, issuer, sector, industry, exchange, isin, figi, cusip, sedol, maxStaleDays, maxMove, frequency, level, series, ignore. */
                column?: string[];
                /** @description HEADER=VALUE keeps only those rows. Values for one header are alternatives. */
                where?: string[];
                dateOrder?: "dmy" | "mdy" | "ymd";
                decimalMark?: "." | ",";
                /** @description The name of a workbook's sheet. */
                sheet?: string;
                /** @description For text that has no byte-order mark and is not UTF-8. */
                encoding?: string;
                /** @description The file's name, for messages */
                name?: string;
                /** @description Only this index. A file with no index column needs it */
                index?: string;
                /** @description The largest difference that passes. Zero if absent */
                toleranceBps?: string;
                /** @description Compares with what had been published by this instant */
                asOf?: string;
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
            /** @description Compare levels with a calculation agent's file, and keep both */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Reconciliation"];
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
    Reconciliations_get: {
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
            /** @description Read a reconciliation with all that it found */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["KeptReconciliation"];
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
    Reconciliations_file: {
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
            /** @description The agent's file, as it was sent */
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
            /** @description Calculate an index and its family, after the indices that they read */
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
    Calculations_list: {
        parameters: {
            query?: {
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
            /** @description List an index's daily runs, back-tests and restatements, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CalculationPage"];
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
    Restatements_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Only those of this index */
                index?: string;
                status?: "assessing" | "below-threshold" | "awaiting-committee" | "published" | "declined";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List restatements, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RestatementSummaryPage"];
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
    Restatements_get: {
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
            /** @description Read a restatement, with each day as published and as recalculated */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Restatement"];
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
                    "application/json": {
                        [key: string]: unknown;
                    };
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
    Files_family: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                /** @description `latest` is the last day that every index in the file has published */
                date: string;
                format: "csv" | "json";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A day's levels of those of a family that the caller may read */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/json": {
                        [key: string]: unknown;
                    };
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
    Cycle_status: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The day at a glance, for every live index */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DayStatus"];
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
    Cycle_indexStatus: {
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
            /** @description The day of one live index, with all that it waits for */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IndexDayStatus"];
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
    Cycle_listAlerts: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Only those of this index */
                index?: string;
                status?: "open" | "resolved";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List alerts, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AlertPage"];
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
    Cycle_listCarries: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Only those of this index */
                index?: string;
                date?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List what was carried and on whose word, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CarryPage"];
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
    Cycle_confirmCarry: {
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
                "application/json": components["schemas"]["CarryBody"];
            };
        };
        responses: {
            /** @description Publish a waiting day with the last values carried */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Carry"];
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
    Cycle_listLevelHolds: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Only those of this index */
                index?: string;
                date?: string;
                status?: "open" | "released" | "superseded";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the levels that were held, with their releases, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LevelHoldPage"];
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
    Cycle_releaseLevel: {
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
                "application/json": components["schemas"]["LevelReleaseBody"];
            };
        };
        responses: {
            /** @description Publish a level that is held for the size of its move */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LevelHold"];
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
    Cycle_retry: {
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
            /** @description Attempt a waiting or failed day again now */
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
    Rebalances_list: {
        parameters: {
            query?: {
                from?: string;
                to?: string;
                /** @description Any index. Without it, all that are live */
                index?: string;
                /** @description False leaves out daily rebalances */
                daily?: boolean;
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
            /** @description List rebalances by effective day: those of the next quarter by default */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RebalancePage"];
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
    Rebalances_calendar: {
        parameters: {
            query?: {
                from?: string;
                to?: string;
                /** @description Any index. Without it, all that are live */
                index?: string;
                /** @description False leaves out daily rebalances */
                daily?: boolean;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rebalances as iCalendar */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/calendar": string;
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
    Rebalances_listFiles: {
        parameters: {
            query?: {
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
            /** @description List an index's rebalance files and their versions, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RebalanceFileDayPage"];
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
    Rebalances_preview: {
        parameters: {
            query?: {
                /** @description The latest if absent */
                version?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                /** @description The date in the file */
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Compare a rebalance file with the latest holdings */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RebalancePreview"];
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
    Selections_list: {
        parameters: {
            query?: {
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
            /** @description List the reviews that selected members by rule, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SelectionDaysPage"];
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
    Selections_get: {
        parameters: {
            query?: {
                /** @description The latest if absent */
                version?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                /** @description The determination day */
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A review's candidates, with their ranks and why each is in or out */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SelectionList"];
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
    Selections_download: {
        parameters: {
            query?: {
                /** @description The latest if absent */
                version?: number;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                /** @description The determination day */
                date: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A review's candidates as CSV */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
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
    Selections_preview: {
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
            /** @description Preview the next review at the latest close, with today's data */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SelectionList"];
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
    Selections_downloadPreview: {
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
            /** @description The preview's candidates as CSV */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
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
    Committees_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List committees */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CommitteePage"];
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
    Committees_set: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description Lower-case letters, digits and dashes */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CommitteeBody"];
            };
        };
        responses: {
            /** @description Add or change a committee. Open proposals keep their rules. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Committee"];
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
    Proposals_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description Only those of this index */
                index?: string;
                status?: "open" | "approved" | "rejected" | "withdrawn";
                kind?: "extraordinary-event" | "off-schedule-rebalance" | "moved-rebalance" | "market-disruption" | "expert-price" | "methodology-change" | "settings-change" | "restatement" | "cessation";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List proposals, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProposalSummaryPage"];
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
    Proposals_open: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewProposalBody"];
            };
        };
        responses: {
            /** @description Put a proposal to the committee */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Proposal"];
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
    Proposals_preview: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MotionBody"];
            };
        };
        responses: {
            /** @description Calculate a proposal's impact, and store nothing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ProposalPreview"];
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
    Proposals_get: {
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
            /** @description Read a proposal with its preview and votes */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Proposal"];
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
    Proposals_previews: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List all the previews that a proposal has had, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AssessedPreviewPage"];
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
    Proposals_vote: {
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
                "application/json": components["schemas"]["VoteBody"];
            };
        };
        responses: {
            /** @description Vote. The deciding vote applies the decision. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Proposal"];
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
    Proposals_withdraw: {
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
                "application/json": components["schemas"]["ProposalWithdrawalBody"];
            };
        };
        responses: {
            /** @description Withdraw a proposal of your own */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Proposal"];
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
    Recusals_list: {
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
            /** @description List the members who have recused themselves from a proposal */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Recusals"];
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
    Recusals_recuse: {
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
                "application/json": components["schemas"]["ReasonBody"];
            };
        };
        responses: {
            /** @description Recuse yourself. It cannot be undone. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Proposal"];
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
    Reviews_schedule: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description When each live index's methodology is next to be reviewed */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DueReviewPage"];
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
    Reviews_list: {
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
            /** @description List the reviews of an index's methodology, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MethodologyReviewPage"];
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
    Reviews_record: {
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
                "application/json": components["schemas"]["MethodologyReviewBody"];
            };
        };
        responses: {
            /** @description Record a methodology review */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MethodologyReview"];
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
    Conflicts_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                status?: "active" | "ended";
                /** @description Only those that may bear on one of these, or on its family */
                indices?: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List declared conflicts of interest, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConflictPage"];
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
    Conflicts_declare: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DeclarationBody"];
            };
        };
        responses: {
            /** @description Declare a conflict of interest of your own */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Conflict"];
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
    Conflicts_end: {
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
                "application/json": components["schemas"]["ReasonBody"];
            };
        };
        responses: {
            /** @description Record that a conflict of interest of your own has ended */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Conflict"];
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
    Complaints_list: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                status?: "open" | "assigned" | "answered";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List complaints, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ComplaintPage"];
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
    Complaints_record: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewComplaintBody"];
            };
        };
        responses: {
            /** @description Record a complaint */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Complaint"];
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
    Complaints_get: {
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
            /** @description Read a complaint */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Complaint"];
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
    Complaints_assign: {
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
                "application/json": components["schemas"]["AssignmentBody"];
            };
        };
        responses: {
            /** @description Assign a complaint to someone who was not involved */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Complaint"];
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
    Complaints_answer: {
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
                "application/json": components["schemas"]["ComplaintAnswerBody"];
            };
        };
        responses: {
            /** @description Answer a complaint that is assigned to you */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Complaint"];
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
    AuditorExport_export: {
        parameters: {
            query: {
                /** @description The first day, in UTC */
                from: string;
                /** @description The last day, in UTC */
                to: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Export a period's decisions, interventions and registers */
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
    Announcements_list: {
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
            /** @description List the feed's announcements, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnnouncementPage"];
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
    Announcements_publish: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnnouncementBody"];
            };
        };
        responses: {
            /** @description Publish an announcement in the feed */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PublishedAnnouncement"];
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
    Consultations_list: {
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
            /** @description List consultations, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConsultationPage"];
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
    Consultations_open: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConsultationBody"];
            };
        };
        responses: {
            /** @description Open a consultation, and announce it */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Consultation"];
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
    Consultations_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                consultation: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Read a consultation with its outcome */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Consultation"];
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
    Consultations_replies: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
            };
            header?: never;
            path: {
                consultation: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List the replies, oldest first. A subscriber gets its own. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConsultationReplyPage"];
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
    Consultations_reply: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                consultation: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReplyBody"];
            };
        };
        responses: {
            /** @description Reply to an open consultation */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConsultationReply"];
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
    Consultations_conclude: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                consultation: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ConsultationOutcomeBody"];
            };
        };
        responses: {
            /** @description Publish a consultation's outcome */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Consultation"];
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
    Methodology_methodology: {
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
            /** @description Read an index's specification, with the list of its documents */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Methodology"];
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
    Methodology_calendar: {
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
            /** @description An index's holidays and rebalance days: the coming year's by default */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IndexCalendar"];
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
    Methodology_list: {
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
            /** @description List an index's documents, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IndexDocumentPage"];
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
    Methodology_attach: {
        parameters: {
            query: {
                kind: "methodology" | "benchmark-statement" | "esg-disclosure" | "other";
                /** @description The file's name */
                name: string;
            };
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Attach a document, and announce it */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IndexDocument"];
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
    Methodology_download: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                document: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Download a document */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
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
    Methodology_withdraw: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's id */
                id: string;
                document: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReasonBody"];
            };
        };
        responses: {
            /** @description Withdraw a document from subscribers */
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
    Webhooks_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List webhooks */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookPage"];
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
    Webhooks_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewWebhookBody"];
            };
        };
        responses: {
            /** @description Add a webhook. Its secret is shown only in this answer */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewWebhook"];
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
    Webhooks_get: {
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
            /** @description Get a webhook */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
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
    Webhooks_remove: {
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
            /** @description Remove a webhook and its delivery log */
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
    Webhooks_change: {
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
                "application/json": components["schemas"]["WebhookChangeBody"];
            };
        };
        responses: {
            /** @description Change, pause or resume a webhook */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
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
    Webhooks_replaceSecret: {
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
            /** @description Replace the secret. The new one is shown only in this answer */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewWebhook"];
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
    Webhooks_log: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                status?: "pending" | "delivered" | "failed" | "skipped";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The delivery log, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeliveryPage"];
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
    Webhooks_resend: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                /** @description The delivery's cursor */
                cursor: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Send an event again now */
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
    Webhooks_retry: {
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
            /** @description Try now all that has not been delivered */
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
    Destinations_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description List destinations */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DestinationPage"];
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
    Destinations_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewDestinationBody"];
            };
        };
        responses: {
            /** @description Add a destination for the files published from now on */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Destination"];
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
    Destinations_test: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DestinationTestBody"];
            };
        };
        responses: {
            /** @description Test the connection of a destination, saved or not */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConnectionTest"];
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
    Destinations_get: {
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
            /** @description Get a destination */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Destination"];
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
    Destinations_remove: {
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
            /** @description Remove a destination and its delivery log */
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
    Destinations_change: {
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
                "application/json": components["schemas"]["DestinationChangeBody"];
            };
        };
        responses: {
            /** @description Change, pause or resume a destination */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Destination"];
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
    Destinations_log: {
        parameters: {
            query?: {
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                status?: "pending" | "delivered" | "failed" | "skipped";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The delivery log, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DeliveryPage"];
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
    Destinations_resend: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                /** @description The delivery's cursor */
                cursor: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Send an event's files again now */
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
    Destinations_retry: {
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
            /** @description Try now all that has not been delivered */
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
    Notices_get: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What the caller may be told of by mail, and has chosen */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoticeChoices"];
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
    Notices_set: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NoticeChoicesBody"];
            };
        };
        responses: {
            /** @description Choose what to be told of by mail */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoticeChoices"];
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
    Notices_test: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Send the caller a test message */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailTest"];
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
    Intraday_post: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TicksBody"];
            };
        };
        responses: {
            /** @description Post prices for indicative levels */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AcceptedTicks"];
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
    Intraday_latest: {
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
            /** @description The indicative level now, or why there is none */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IndicativeLevel"];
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
    Intraday_list: {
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
            /** @description List fixings, newest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FixingPage"];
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
    Intraday_explain: {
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
            /** @description A fixing with the pins and ticks behind it */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExplainedFixing"];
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
    Stream_stream: {
        parameters: {
            query: {
                index: string[];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Indicative levels as they change, at most one a second for each index */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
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
