import * as React from 'react';
import { ProblemNotice } from '../../../frame/components/FrameNotices';
import { Notice, NoticeAction } from '../../../frame/components/Notice';
import type { Editing } from '../hooks/useEditing';
import { useCalendarPart } from '../labels';

const AT_THE_FOOT = { position: 'sticky', bottom: 0, marginTop: 8, zIndex: 4, outline: 'none' } as const;

/** How the last change went. */
export function OutcomeNotice({ editing: { outcome, dismiss } }: { editing: Editing }): React.ReactElement {
  const { t } = useCalendarPart();
  const root = React.useRef<HTMLDivElement>(null);
  // Both buttons go away when pressed, and the focus would be lost with them.
  const keepingFocus = (action: () => void) => (): void => {
    root.current?.focus({ preventScroll: true });
    action();
  };
  return (
    <div ref={root} tabIndex={-1} style={AT_THE_FOOT}>
      {outcome?.problem ? (
        <ProblemNotice lead={outcome.text} error={outcome.problem} />
      ) : (
        outcome && (
          <Notice tone="success" onDismiss={keepingFocus(dismiss)}>
            {outcome.text}
            {outcome.undo && <NoticeAction onClick={keepingFocus(outcome.undo)}>{t('undo')}</NoticeAction>}
          </Notice>
        )
      )}
    </div>
  );
}
