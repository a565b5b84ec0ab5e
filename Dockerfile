FROM node:24-bookworm-slim AS build
WORKDIR /app
# Prisma's generator looks for OpenSSL.
RUN apt-get update && apt-get install -y --no-install-recommends openssl
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
ENV NODE_ENV=production
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/migrations migrations
COPY --from=build /app/templates templates
USER node
EXPOSE 8420
ENTRYPOINT ["node", "dist/apps/cli/main.js"]
CMD ["api", "--host", "0.0.0.0"]
