// The checkout with react-hook-form.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useMaskito } from '@maskito/react';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useController, useFieldArray, useForm, type Control } from 'react-hook-form';
import { countries, empty, english, forms, masks, newItem, type Draft, type Order } from './form.js';
import { Alert, LanguageSwitch, Receipt, Row } from './parts.js';

function Masked({ name, control }: { name: keyof typeof masks; control: Control<Draft, unknown, Order> }) {
  const { field } = useController({ name, control });
  const ref = useMaskito({ options: masks[name] });
  return (
    <input
      name={name}
      ref={ref}
      value={field.value ?? ''}
      onInput={(event) => field.onChange(event.currentTarget.value)}
      onBlur={field.onBlur}
    />
  );
}

function Checkout() {
  const [form, setForm] = useState(english);
  const [order, setOrder] = useState<Order>();
  const { control, register, handleSubmit, trigger, formState } = useForm({
    resolver: standardSchemaResolver(form),
    defaultValues: empty,
  });
  const items = useFieldArray({ control, name: 'items' });
  const { errors, isSubmitted } = formState;
  // The messages that are showing change their language too.
  useEffect(() => {
    if (isSubmitted) void trigger();
  }, [form, isSubmitted, trigger]);

  if (order) return <Receipt order={order} />;
  return (
    <form onSubmit={handleSubmit(setOrder)} noValidate>
      <LanguageSwitch onChange={(language) => setForm(forms.get(language) ?? english)} />
      <Row label="E-mail" message={errors.email?.message}>
        <input type="email" {...register('email')} />
      </Row>
      <Row label="Password" message={errors.password?.message}>
        <input type="password" {...register('password')} />
      </Row>
      <Row label="Once more" message={errors.confirm?.message}>
        <input type="password" {...register('confirm')} />
      </Row>
      <Row label="Phone" message={errors.phone?.message}>
        <Masked name="phone" control={control} />
      </Row>
      <Row label="Country" message={errors.country?.message}>
        <select {...register('country')}>
          {['', ...countries].map((country) => (
            <option key={country}>{country}</option>
          ))}
        </select>
      </Row>
      <Row label="VAT number" message={errors.vat?.message}>
        <input {...register('vat')} />
      </Row>
      {items.fields.map(({ id }, index) => (
        <fieldset key={id}>
          <Row label="Item" message={errors.items?.[index]?.name?.message}>
            <input {...register(`items.${index}.name`)} />
          </Row>
          <Row label="Quantity" message={errors.items?.[index]?.quantity?.message}>
            <input inputMode="numeric" {...register(`items.${index}.quantity`)} />
          </Row>
          <button type="button" onClick={() => items.remove(index)}>
            Remove
          </button>
        </fieldset>
      ))}
      <p>
        <button type="button" onClick={() => items.append(newItem)}>
          Add an item
        </button>
        <Alert message={errors.items?.root?.message ?? errors.items?.message} />
      </p>
      <Row label="Tip" message={errors.tip?.message}>
        <Masked name="tip" control={control} />
      </Row>
      <Row label="I agree to the terms" message={errors.terms?.message}>
        <input type="checkbox" {...register('terms')} />
      </Row>
      <button>Order</button>
    </form>
  );
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<Checkout />);
