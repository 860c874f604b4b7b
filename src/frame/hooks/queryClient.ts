import { QueryClient } from '@tanstack/react-query';
import type { Log } from '../page/log';

/** Begins the key of a stylesheet or a template file, which the Refresh button reads again. */
export const OWNERS_FILE = 'ownersFile';

export function createQueryClient(log: Log): QueryClient {
  return new QueryClient({
    logger: {
      log: (...details: unknown[]) => log.write('info', ...details),
      warn: (...details: unknown[]) => log.write('warning', ...details),
      // The part shows the failure to its viewer, so it is no fault of the page's.
      error: (...details: unknown[]) => log.write('warning', ...details),
    },
    defaultOptions: {
      queries: {
        // The data layer retries, and says so when the browser is offline.
        retry: false,
        networkMode: 'always',
        refetchOnWindowFocus: false,
        structuralSharing: false,
        // Results go with their part. React unsubscribes after that, and an expiry timer would then keep the part alive.
        cacheTime: Infinity,
      },
    },
  });
}
