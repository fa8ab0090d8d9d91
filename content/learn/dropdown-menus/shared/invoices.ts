const CUSTOMERS = ['Northwind', 'Contoso', 'Fabrikam', 'Tailspin', 'Litware'];

export function makeInvoices(count: number) {
  return Array.from({ length: count }, (_, index) => ({
    id: `INV-${1001 + index}`,
    customer: CUSTOMERS[index % CUSTOMERS.length],
  }));
}
