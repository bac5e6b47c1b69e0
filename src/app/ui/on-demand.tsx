import { useEffect, useState, type FunctionComponent, type ReactNode } from 'react';

/** A component whose code is loaded when it is first drawn. React's own `lazy` would hold it back for 300 ms. */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
  placeholder: ReactNode = null,
): FunctionComponent<Props> {
  let Loaded: FunctionComponent<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [outcome, setOutcome] = useState<{ failure?: unknown }>();
    useEffect(() => {
      load().then(
        (component) => {
          Loaded = component;
          setOutcome({});
        },
        (failure: unknown) => setOutcome({ failure }),
      );
    }, []);
    if (outcome?.failure) throw outcome.failure;
    return Loaded ? <Loaded {...props} /> : placeholder;
  };
}
