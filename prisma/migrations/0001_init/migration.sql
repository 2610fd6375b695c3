-- CreateTable
CREATE TABLE "sessions" (
    "id" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "due_at" TIMESTAMPTZ(3) NOT NULL,
    "search_after" TIMESTAMPTZ(3),

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "commits" (
    "session_id" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "command_id" UUID NOT NULL,
    "actor" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "format" SMALLINT NOT NULL,
    "events" JSON NOT NULL,
    "fingerprint" TEXT NOT NULL,

    CONSTRAINT "commits_pkey" PRIMARY KEY ("session_id","version")
);

-- CreateTable
CREATE TABLE "refusals" (
    "session_id" UUID NOT NULL,
    "command_id" UUID NOT NULL,
    "actor" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "code" TEXT NOT NULL,
    "message" TEXT NOT NULL,

    CONSTRAINT "refusals_pkey" PRIMARY KEY ("session_id","command_id")
);

-- CreateTable
CREATE TABLE "tokens" (
    "hash" TEXT NOT NULL,
    "session_id" UUID NOT NULL,
    "role" TEXT NOT NULL,
    "party_id" TEXT,
    "generation" INTEGER NOT NULL,

    CONSTRAINT "tokens_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "photos" (
    "id" TEXT NOT NULL,
    "session_id" UUID NOT NULL,
    "large" BYTEA NOT NULL,
    "small" BYTEA NOT NULL,

    CONSTRAINT "photos_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "listings" (
    "overview_hash" TEXT NOT NULL,
    "session_id" UUID NOT NULL,

    CONSTRAINT "listings_pkey" PRIMARY KEY ("overview_hash","session_id")
);

-- CreateTable
CREATE TABLE "socket_io_attachments" (
    "id" BIGSERIAL NOT NULL,
    "created_at" TIMESTAMPTZ(6) DEFAULT CURRENT_TIMESTAMP,
    "payload" BYTEA
);

-- CreateIndex
CREATE INDEX "sessions_due_at_idx" ON "sessions"("due_at");

-- CreateIndex
CREATE INDEX "sessions_search_after_idx" ON "sessions"("search_after");

-- CreateIndex
CREATE UNIQUE INDEX "commits_session_id_command_id_key" ON "commits"("session_id", "command_id");

-- CreateIndex
CREATE INDEX "refusals_at_idx" ON "refusals"("at");

-- CreateIndex
CREATE INDEX "tokens_session_id_idx" ON "tokens"("session_id");

-- CreateIndex
CREATE INDEX "photos_session_id_idx" ON "photos"("session_id");

-- CreateIndex
CREATE INDEX "listings_session_id_idx" ON "listings"("session_id");

-- CreateIndex
CREATE UNIQUE INDEX "socket_io_attachments_id_key" ON "socket_io_attachments"("id");

-- AddForeignKey
ALTER TABLE "commits" ADD CONSTRAINT "commits_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "refusals" ADD CONSTRAINT "refusals_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "photos" ADD CONSTRAINT "photos_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "listings" ADD CONSTRAINT "listings_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;
