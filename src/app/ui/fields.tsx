import { useId, useState, type InputHTMLAttributes, type ReactNode, type TextareaHTMLAttributes } from 'react';
import type { Tagset } from '../../corpus/tagset';
import { useMarkTyping } from './typing';

interface LabelProps {
  label: string;
  hint?: string;
  /** The label is for screen readers only, as in a table's cell. */
  bare?: boolean;
}

interface ControlIds {
  id: string;
  'aria-describedby'?: string;
  'aria-label'?: string;
}

function Labelled({
  label,
  hint,
  bare,
  children,
}: LabelProps & { children: (ids: ControlIds) => ReactNode }): ReactNode {
  const id = useId();
  if (bare) return children({ id, 'aria-label': label });
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

type InputProps = LabelProps & Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'> & { value: string };

export function Field({
  label,
  hint,
  bare,
  onChange,
  ...input
}: InputProps & { onChange: (value: string) => void }): ReactNode {
  return (
    <Labelled label={label} hint={hint} bare={bare}>
      {(ids) => (
        <input
          dir="auto"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          onFocus={(event) => input.autoFocus && event.target.select()}
          onChange={(event) => onChange(event.target.value)}
          {...ids}
          {...input}
        />
      )}
    </Labelled>
  );
}

type TextAreaProps = LabelProps & Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, 'onChange'>;

export function TextArea({
  label,
  hint,
  onChange,
  ...area
}: TextAreaProps & { onChange: (value: string) => void }): ReactNode {
  return (
    <Labelled label={label} hint={hint}>
      {(ids) => (
        <textarea
          className="words"
          dir="auto"
          rows={4}
          spellCheck={false}
          onChange={(event) => onChange(event.target.value)}
          {...ids}
          {...area}
        />
      )}
    </Labelled>
  );
}

/** A field whose value is stored on Enter or on leaving it, so that a word typed is one step to undo. */
export function SavedField({ value, onSave, ...props }: InputProps & { onSave: (value: string) => void }): ReactNode {
  const [draft, setDraft] = useState<string>();
  useMarkTyping(draft !== undefined && draft.trim() !== value);
  function save(): void {
    if (draft !== undefined && draft.trim() !== value) onSave(draft.trim());
    setDraft(undefined);
  }
  return (
    <Field
      {...props}
      value={draft ?? value}
      onChange={setDraft}
      onBlur={save}
      onKeyDown={(event) => {
        if (event.key === 'Enter' && !event.nativeEvent.isComposing) save();
        if (event.key === 'Escape') setDraft(undefined);
      }}
    />
  );
}

interface NumberProps extends LabelProps {
  value: number;
  min: number;
  max: number;
  onSave: (value: number) => void;
}

/** A whole number, brought within its bounds. */
export function NumberField({ value, min, max, onSave, ...props }: NumberProps): ReactNode {
  function save(text: string): void {
    if (text !== '') onSave(Math.min(max, Math.max(min, Math.round(Number(text)))));
  }
  return <SavedField {...props} type="number" min={min} max={max} value={String(value)} onSave={save} />;
}

export type Options<Value extends string> = readonly (readonly [value: Value, label: string])[];

interface SelectProps<Value extends string> extends LabelProps {
  value: Value;
  options: Options<Value>;
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({ value, options, onChange, ...label }: SelectProps<Value>): ReactNode {
  return (
    <Labelled {...label}>
      {(ids) => (
        <select {...ids} value={value} onChange={(event) => onChange(event.target.value as Value)}>
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}

/** A choice among the tags. `none` names the choice of no tag, whose value is the empty string. */
export function TagSelect({
  tagset,
  none,
  ...props
}: Omit<SelectProps<string>, 'options'> & { tagset: Tagset; none?: string }): ReactNode {
  const options = tagset.tags.map(({ name, description }): [string, string] => [
    name,
    description ? `${name} · ${description}` : name,
  ]);
  if (props.value !== '' && !tagset.tags.some(({ name }) => name === props.value))
    options.push([props.value, props.value]);
  if (none !== undefined) options.unshift(['', none]);
  return <Select {...props} options={options} />;
}

export function Check({
  label,
  hint,
  checked,
  onChange,
}: LabelProps & { checked: boolean; onChange: (checked: boolean) => void }): ReactNode {
  const id = useId();
  return (
    <div className="check">
      <input
        id={id}
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
        aria-describedby={hint && `${id}-hint`}
      />
      <label htmlFor={id}>{label}</label>
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

interface CheckListProps<Value extends string> {
  label: string;
  options: Options<Value>;
  values: readonly Value[];
  onChange: (values: Value[]) => void;
  inline?: boolean;
}

export function CheckList<Value extends string>({
  label,
  options,
  values,
  onChange,
  inline,
}: CheckListProps<Value>): ReactNode {
  return (
    <fieldset>
      <legend>{label}</legend>
      <div className={inline ? 'check-list inline' : 'check-list'}>
        {options.map(([value, text]) => (
          <Check
            key={value}
            label={text}
            checked={values.includes(value)}
            onChange={(checked) => onChange(checked ? [...values, value] : values.filter((other) => other !== value))}
          />
        ))}
      </div>
    </fieldset>
  );
}

/** The options, with the current value among them even if it is an unusual one. */
export function including(value: string, options: Options<string>): Options<string> {
  return options.some(([option]) => option === value) ? options : [[value, value || 'Detect'], ...options];
}
