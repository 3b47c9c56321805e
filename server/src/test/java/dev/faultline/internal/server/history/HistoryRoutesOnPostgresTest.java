package dev.faultline.internal.server.history;

import dev.faultline.internal.server.OnPostgres;

@OnPostgres
class HistoryRoutesOnPostgresTest extends HistoryRoutesTest {}
