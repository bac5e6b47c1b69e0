import type { ReactNode } from 'react';
import { Button, Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';

export interface MenuChoice {
  label: string;
  run: () => void;
  disabled?: boolean;
}

/** `name` tells apart, for a screen reader, the like-labelled menus of a table. */
export function Menu({ label, name, choices }: { label: string; name?: string; choices: MenuChoice[] }): ReactNode {
  return (
    <MenuTrigger>
      <Button className="menu-button" aria-label={name}>
        <bdi>{label}</bdi>
      </Button>
      <Popover className="popover" placement="bottom end" offset={4}>
        <AriaMenu>
          {choices.map((choice, at) => (
            <MenuItem key={at} className="option" onAction={choice.run} isDisabled={choice.disabled}>
              {choice.label}
            </MenuItem>
          ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
