package dev.faultline.internal.server.edits;

import dev.faultline.internal.server.OnPostgres;

@OnPostgres
class EditRoutesOnPostgresTest extends EditRoutesTest {}
