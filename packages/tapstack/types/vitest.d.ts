/// <reference types="@tapstack/vitest/types" />
