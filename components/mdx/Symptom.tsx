export { SymptomTag as default } from '@/components/site/SymptomTag';
