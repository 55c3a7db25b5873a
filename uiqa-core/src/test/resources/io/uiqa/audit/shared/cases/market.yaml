openapi: 3.0.3
info: {title: Market, version: "1"}
security: [{token: []}]
paths:
  /lots:
    get:
      parameters:
        - {name: page, in: query, schema: {type: integer, minimum: 0}}
        - {name: size, in: query, schema: {type: integer, minimum: 1, maximum: 50}}
      responses: &responses
        200: {description: Done}
        400: {description: Refused}
        404: {description: Unknown}
    post:
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Lot"}}}
      responses: *responses
  /lots/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get: {responses: *responses}
    put:
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - $ref: "#/components/schemas/Lot"
                - properties: {version: {type: integer}}
      responses: *responses
    delete: {responses: *responses}
  /lots/{id}/bids:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [amount]
              properties: {amount: {type: integer, minimum: 0, exclusiveMinimum: true, maximum: 500}}
      responses: *responses
  /search:
    get:
      security: []
      parameters: [{name: q, in: query, schema: {type: string}}]
      responses: *responses
  /report:
    get: {responses: *responses}
  /quotes:
    get: {security: [], responses: *responses}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: integer}}
  schemas:
    Lot:
      type: object
      required: [title, quantity]
      properties:
        id: {type: integer, readOnly: true}
        title: {type: string, minLength: 3, maxLength: 40}
        quantity: {type: integer, minimum: 1, maximum: 100}
        price: {type: number, minimum: 0.01, maximum: 999.99, multipleOf: 0.01}
        kind: {type: string, enum: [new, used]}
        website: {type: string, format: uri, maxLength: 100}
        closes: {type: string, format: date}
        note: {type: string, nullable: true}
