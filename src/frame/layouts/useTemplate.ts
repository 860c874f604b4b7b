import { useQuery } from '@tanstack/react-query';
import * as React from 'react';
import { readTextFile } from '../../data/sharepoint/files';
import { Problem } from '../../domain/problem';
import { compileStrictly, type Render } from '../../domain/templates/engine';
import type { Placeholder } from '../../domain/templates/tags';
import { isSiteWithin, safeUrl } from '../../domain/urls';
import { usePart, type Part } from '../context';
import { OWNERS_FILE } from '../hooks/queryClient';
import { useStable } from '../hooks/useStable';

/** Where the part leaves one of its rows for the pane's preview. */
export const SAMPLE_KEY = ['templateSample'];

export const isFileAddress = (text: string): boolean =>
  /^[^<\n]+\.(html?|txt)$/i.test(text.trim()) && !text.includes('{{');

export function templateUrl(text: string, { resolve, site, environment }: Part): string {
  const url = safeUrl(resolve(text.trim()), `${site.url}/`);
  if (!url || new URL(url).origin !== new URL(site.url).origin) throw new Problem('templateElsewhere');
  if (environment.isRestricted && !isSiteWithin(url, site.url)) throw new Problem('runningRestricted');
  return url;
}

/** What an owner begins with. */
export const starterFor = (placeholders: Placeholder[]): string =>
  placeholders
    .slice(0, 2)
    .map(({ name }, i) => (i === 0 ? `<b>{{${name}}}</b>` : `<div>{{${name}}}</div>`))
    .join('\n');

/** The part's template, from its property or from the file that this names. It gives nothing while that loads. */
export function useTemplate(offered: Placeholder[]): { source?: string; render?: Render; error?: unknown } {
  const part = usePart();
  const placeholders = useStable(offered);
  const text = part.properties.template as string;
  const isFile = isFileAddress(text);
  const file = useQuery(
    [OWNERS_FILE, 'template', text, part.environment.name],
    ({ signal }) => readTextFile(part.client.sharePoint, templateUrl(text, part), signal),
    { enabled: isFile && part.isConfirmed, staleTime: Infinity },
  );
  const source = isFile ? file.data : text.trim() ? text : starterFor(placeholders);
  return React.useMemo(() => {
    try {
      return source === undefined ? { error: file.error } : { source, render: compileStrictly(source, placeholders) };
    } catch (error) {
      return { error };
    }
  }, [source, placeholders, file.error]);
}
