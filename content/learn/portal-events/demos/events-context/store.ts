import { configureStore, createSlice } from '@reduxjs/toolkit';

const seats = createSlice({
  name: 'seats',
  initialState: 1,
  reducers: { addSeat: (count) => count + 1 },
});

export const { addSeat } = seats.actions;
export const store = configureStore({ reducer: { seats: seats.reducer } });
export const selectSeats = (state: ReturnType<typeof store.getState>) => state.seats;
