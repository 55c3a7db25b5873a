# One of each kind of constraint, parameter and body.
openapi: 3.0.3
info: {title: Nursery, version: "1"}
servers: [{url: /v1}]
paths:
  /plants:
    get:
      parameters:
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100}}
        - {name: since, in: query, schema: {type: string, format: date-time}}
        - {name: indoor, in: query, schema: {type: boolean}}
        - name: sizes
          in: query
          explode: false
          schema: {type: array, maxItems: 3, items: {type: integer, minimum: 1, maximum: 9}}
        - name: colours
          in: query
          style: pipeDelimited
          explode: false
          schema: {type: array, items: {type: string, enum: [red, green]}}
        - name: pot
          in: query
          style: deepObject
          explode: true
          schema: {type: object, properties: {width: {type: integer, maximum: 60}}}
        - {name: X-Shop, in: header, required: true, schema: {type: string, pattern: "^[A-Z]{2}-\\d{3}$"}}
      responses: &responses
        default: {description: Anything}
    post:
      requestBody: &plant
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Plant"}}}
      responses: *responses
  /plants/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: string, format: uuid}}]
    get: {responses: *responses}
    put: {requestBody: *plant, responses: *responses}
  /payments:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf: [{$ref: "#/components/schemas/Card"}, {$ref: "#/components/schemas/Voucher"}]
              discriminator: {propertyName: method}
      responses: *responses
  /subscriptions:
    post:
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [email]
              properties:
                email: {type: string, format: email, maxLength: 60}
                nickname: {type: string, minLength: 2, maxLength: 12}
      responses: *responses
  /photos:
    post:
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [photo, caption]
              properties:
                photo: {type: string, format: binary}
                caption: {type: string, maxLength: 30}
      responses: *responses
components:
  schemas:
    Named:
      type: object
      required: [name]
      properties:
        name: {type: string, minLength: 2, maxLength: 30}
    Plant:
      allOf:
        - $ref: "#/components/schemas/Named"
        - type: object
          required: [price, code]
          properties:
            id: {type: string, format: uuid, readOnly: true}
            code: {type: string, pattern: "^[a-z]{3}\\d{2,4}$"}
            price: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 500, multipleOf: 0.25}
            stock: {type: integer, format: int32, minimum: 0}
            light: {type: string, enum: [sun, shade]}
            sown: {type: string, format: date}
            website: {type: string, format: uri}
            note: {type: string, nullable: true, maxLength: 200}
            tags: {type: array, minItems: 1, maxItems: 4, uniqueItems: true, items: {type: string, maxLength: 15}}
            height: {anyOf: [{type: integer, minimum: 1}, {type: string, enum: [unknown]}]}
            family: {$ref: "#/components/schemas/Family"}
    Family:
      type: object
      additionalProperties: false
      properties:
        latin: {type: string, maxLength: 20}
        parent: {$ref: "#/components/schemas/Family"}
    Card:
      type: object
      required: [method, number]
      properties:
        method: {type: string, enum: [Card]}
        number: {type: string, pattern: "^\\d{16}$"}
    Voucher:
      type: object
      required: [method, amount]
      properties:
        method: {type: string, enum: [Voucher]}
        amount: {type: integer, minimum: 5, maximum: 100, multipleOf: 5}
