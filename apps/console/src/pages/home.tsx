import { Navigate } from 'react-router';
import { STAFF, useHasRole } from '../api/session.js';
import { TodayPage } from './today/today.js';

export function HomePage() {
  return useHasRole(...STAFF) ? <TodayPage /> : <Navigate to="/indices" replace />;
}
