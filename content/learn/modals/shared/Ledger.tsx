/** Enough rows to make the page scroll. */
export function Ledger() {
  return (
    <table>
      <tbody>
        {Array.from({ length: 40 }, (_, index) => (
          <tr key={index}>
            <td>INV-{1001 + index}</td>
            <td style={{ textAlign: 'end' }}>€{120 + ((index * 137) % 800)}.00</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
