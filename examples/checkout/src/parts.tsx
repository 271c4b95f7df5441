// What both versions of the page show.
import { useId, type ReactNode } from 'react';
import { forms, receiptFor, type Order } from './form.js';

export const Alert = ({ message }: { message?: string }) => message && <span role="alert">{message}</span>;

export function Row({ label, message, children }: { label: string; message?: string; children: ReactNode }) {
  return (
    <p>
      <label>
        {label} {children}
      </label>
      <Alert message={message} />
    </p>
  );
}

export function LanguageSwitch({ onChange }: { onChange: (language: string) => void }) {
  const id = useId();
  return (
    <p>
      <label htmlFor={id}>Language of the messages</label>
      <select id={id} name="language" onChange={({ target }) => onChange(target.value)}>
        {Array.from(forms.keys(), (language) => (
          <option key={language}>{language}</option>
        ))}
      </select>
    </p>
  );
}

export function Receipt({ order }: { order: Order }) {
  return (
    <output>
      <p>{receiptFor(order)}</p>
      <pre>{JSON.stringify({ ...order, password: undefined, confirm: undefined }, null, 2)}</pre>
    </output>
  );
}
