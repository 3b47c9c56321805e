package dev.faultline.internal.server.store;

import dev.faultline.internal.server.OnPostgres;

@OnPostgres
class AnalysesOnPostgresTest extends AnalysesTest {}
