package dev.faultline.internal.server.analyses;

import dev.faultline.internal.server.OnPostgres;

@OnPostgres
class AnalysisRoutesOnPostgresTest extends AnalysisRoutesTest {}
