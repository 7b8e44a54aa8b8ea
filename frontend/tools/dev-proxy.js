// Angular's development server passes these paths on to the API, whose address `npm run dev` gives it.
export default { '^/(api|health|metrics)(/|$)': { target: process.env.DEV_API_URL } };
