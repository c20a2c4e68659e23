/// <reference types="@tapstack/vitest/globals" />
