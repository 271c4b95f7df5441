// The same checkout with TanStack Form.
import { useMaskito } from '@maskito/react';
import { revalidateLogic, useForm, type AnyFieldApi } from '@tanstack/react-form';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { countries, empty, english, forms, masks, newItem, type Order } from './form.js';
import { Alert, LanguageSwitch, Receipt, Row } from './parts.js';

const messageOf = (field: AnyFieldApi): string | undefined => field.state.meta.errors[0]?.message;

function Input({
  field,
  label,
  type,
  inputMode,
  mask,
}: {
  field: AnyFieldApi;
  label: string;
  type?: string;
  inputMode?: 'numeric';
  mask?: keyof typeof masks;
}) {
  const ref = useMaskito({ options: mask && masks[mask] });
  return (
    <Row label={label} message={messageOf(field)}>
      <input
        name={field.name}
        type={type}
        inputMode={inputMode}
        ref={mask && ref}
        value={field.state.value}
        onInput={(event) => field.handleChange(event.currentTarget.value)}
      />
    </Row>
  );
}

function Checkout() {
  const [form, setForm] = useState(english);
  const [order, setOrder] = useState<Order>();
  const state = useForm({
    defaultValues: empty,
    validationLogic: revalidateLogic(),
    validators: { onDynamic: form },
    // TanStack Form hands back what was typed, so the values come from `parse`.
    onSubmit: ({ value }) => setOrder(form.parse(value).value),
  });
  useEffect(() => {
    if (state.state.submissionAttempts > 0) void state.validate('change');
  }, [form, state]);

  if (order) return <Receipt order={order} />;
  const { Field } = state;
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void state.handleSubmit();
      }}
    >
      <LanguageSwitch onChange={(language) => setForm(forms.get(language) ?? english)} />
      <Field name="email">{(field) => <Input field={field} label="E-mail" type="email" />}</Field>
      <Field name="password">{(field) => <Input field={field} label="Password" type="password" />}</Field>
      <Field name="confirm">{(field) => <Input field={field} label="Once more" type="password" />}</Field>
      <Field name="phone">{(field) => <Input field={field} label="Phone" mask="phone" />}</Field>
      <Field name="country">
        {(field) => (
          <Row label="Country" message={messageOf(field)}>
            <select name="country" onChange={({ target }) => field.handleChange(target.value)}>
              {['', ...countries].map((country) => (
                <option key={country}>{country}</option>
              ))}
            </select>
          </Row>
        )}
      </Field>
      <Field name="vat">{(field) => <Input field={field} label="VAT number" />}</Field>
      <Field name="items" mode="array">
        {(items) => (
          <>
            {items.state.value.map((_, index) => (
              <fieldset key={index}>
                <Field name={`items[${index}].name`}>{(field) => <Input field={field} label="Item" />}</Field>
                <Field name={`items[${index}].quantity`}>
                  {(field) => <Input field={field} label="Quantity" inputMode="numeric" />}
                </Field>
                <button type="button" onClick={() => items.removeValue(index)}>
                  Remove
                </button>
              </fieldset>
            ))}
            <p>
              <button type="button" onClick={() => items.pushValue(newItem)}>
                Add an item
              </button>
              <Alert message={messageOf(items)} />
            </p>
          </>
        )}
      </Field>
      <Field name="tip">{(field) => <Input field={field} label="Tip" mask="tip" />}</Field>
      <Field name="terms">
        {(field) => (
          <Row label="I agree to the terms" message={messageOf(field)}>
            <input name="terms" type="checkbox" onChange={({ target }) => field.handleChange(target.checked)} />
          </Row>
        )}
      </Field>
      <button>Order</button>
    </form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<Checkout />);
