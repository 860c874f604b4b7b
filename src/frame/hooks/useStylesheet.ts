import { useQuery } from '@tanstack/react-query';
import * as React from 'react';
import { readTextFile } from '../../data/sharepoint/files';
import { safeUrl } from '../../domain/urls';
import { hasEnvironment, useFrame, type Part } from '../context';
import { PropertyError } from '../properties';
import { OWNERS_FILE } from './queryClient';

/** A stylesheet's address, which must be in the tenant. */
export function stylesheetUrl(text: string, { resolve, site }: Part): string {
  const url = safeUrl(resolve(text.trim()), `${site.url}/`);
  if (url && new URL(url).origin === new URL(site.url).origin && /\.css$/i.test(new URL(url).pathname)) return url;
  throw new PropertyError('stylesheet', text);
}

/** The browser parses the rules first, so that a stray brace cannot close the scope. */
function scoped(css: string, scopeId: string): string {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const rules = Array.from(sheet.cssRules).filter(
    (rule) => rule instanceof CSSStyleRule || rule instanceof CSSConditionRule,
  );
  return `@scope (#${scopeId}) {\n${rules.map(({ cssText }) => cssText).join('\n')}\n}`;
}

/** Applies the owner's stylesheet inside one element. Returns why it could not, if so. */
export function useStylesheet(scopeId: string): unknown {
  const frame = useFrame();
  const { stylesheet } = frame.properties;
  // A stylesheet may lie on another site, and call other hosts.
  const isAllowed = hasEnvironment(frame) && frame.isConfirmed && !frame.environment.isRestricted;
  const { data: css, error } = useQuery(
    [OWNERS_FILE, 'stylesheet', stylesheet, frame.environment?.name],
    async ({ signal }) =>
      scoped(await readTextFile(frame.client.sharePoint, stylesheetUrl(stylesheet, frame as Part), signal), scopeId),
    { enabled: !!stylesheet && isAllowed, staleTime: Infinity },
  );
  React.useEffect(() => {
    const style = css
      ? document.head.appendChild(Object.assign(document.createElement('style'), { textContent: css }))
      : undefined;
    return () => style?.remove();
  }, [css]);
  return error ?? undefined;
}
