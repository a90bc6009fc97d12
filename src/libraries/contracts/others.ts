import type { ContractTable } from './notation';

export const JACKSON: ContractTable = {
  'com.fasterxml.jackson.databind': `
    InjectableValues: findInjectableValue(Object,DeserializationContext,BeanProperty?,Object?)?
    JsonDeserializer: deserialize(JsonParser,DeserializationContext,..)~
        deserializeWithType(JsonParser,DeserializationContext,..)~ getNullValue(..)? getEmptyValue(..)?
        getAbsentValue(DeserializationContext)? handledType()? logicalType()?
    JsonNode: get(*)? textValue()? numberValue()? findValue(String)?
    JsonSerializer: serialize(*~,JsonGenerator,SerializerProvider) isEmpty(SerializerProvider,*?)
        handledType()?
    KeyDeserializer: deserializeKey(String,DeserializationContext)~`,
  'com.fasterxml.jackson.databind.deser': `
    ContextualDeserializer: createContextual(DeserializationContext,BeanProperty?)
    ContextualKeyDeserializer: createContextual(DeserializationContext,BeanProperty?)
    DeserializationProblemHandler: handleWeirdKey(..)~ handleWeirdStringValue(..)~ handleWeirdNumberValue(..)~
        handleUnexpectedToken(..)~ handleUnknownTypeId(..)? handleMissingTypeId(..)?
    Deserializers: findBeanDeserializer(..)? findEnumDeserializer(..)? findTreeNodeDeserializer(..)?
    Deserializers$Base < Deserializers
    NullValueProvider: getNullValue(DeserializationContext)? getAbsentValue(DeserializationContext)?`,
  'com.fasterxml.jackson.databind.deser.std': `
    DelegatingDeserializer < com.fasterxml.jackson.databind.JsonDeserializer
        com.fasterxml.jackson.databind.deser.ContextualDeserializer
    StdDeserializer < com.fasterxml.jackson.databind.JsonDeserializer
    StdScalarDeserializer < com.fasterxml.jackson.databind.JsonDeserializer`,
  'com.fasterxml.jackson.databind.jsontype': `
    TypeIdResolver: idFromValueAndType(Object?,Class)~ typeFromId(DatabindContext,String)?`,
  'com.fasterxml.jackson.databind.jsontype.impl': `
    TypeIdResolverBase < com.fasterxml.jackson.databind.jsontype.TypeIdResolver`,
  'com.fasterxml.jackson.databind.ser': `
    ContextualSerializer: createContextual(SerializerProvider,BeanProperty?)
    Serializers: findSerializer(..)?
    Serializers$Base < Serializers`,
  'com.fasterxml.jackson.databind.ser.std': `
    StdScalarSerializer < com.fasterxml.jackson.databind.JsonSerializer
    StdSerializer < com.fasterxml.jackson.databind.JsonSerializer`,
  'com.fasterxml.jackson.databind.util': `
    Converter: convert(*~)~
    StdConverter < Converter`,
  'tools.jackson.databind': `
    JsonNode: get(*)? findValue(String)?
    KeyDeserializer: deserializeKey(String,DeserializationContext)~
    ValueDeserializer: deserialize(JsonParser,DeserializationContext,..)~
        deserializeWithType(JsonParser,DeserializationContext,..)~
        createContextual(DeserializationContext,BeanProperty?) getNullValue(DeserializationContext)?
        getEmptyValue(DeserializationContext)? getAbsentValue(DeserializationContext)? handledType()?
        logicalType()?
    ValueSerializer: serialize(*~,JsonGenerator,SerializationContext) isEmpty(SerializationContext,*?)
        createContextual(SerializationContext,BeanProperty?) handledType()?`,
  'tools.jackson.databind.deser': `
    ContextualKeyDeserializer: createContextual(DeserializationContext,BeanProperty?)
    DeserializationProblemHandler: handleWeirdKey(..)~ handleWeirdStringValue(..)~ handleWeirdNumberValue(..)~
        handleUnexpectedToken(..)~ handleUnknownTypeId(..)? handleMissingTypeId(..)?
    Deserializers: findBeanDeserializer(..)? findEnumDeserializer(..)? findTreeNodeDeserializer(..)?
    Deserializers$Base < Deserializers
    NullValueProvider: getNullValue(DeserializationContext)? getAbsentValue(DeserializationContext)?`,
  'tools.jackson.databind.deser.std': `
    DelegatingDeserializer < tools.jackson.databind.ValueDeserializer
    StdDeserializer < tools.jackson.databind.ValueDeserializer
    StdScalarDeserializer < tools.jackson.databind.ValueDeserializer`,
  'tools.jackson.databind.jsontype': `
    TypeIdResolver: idFromValueAndType(DatabindContext,Object?,Class)~ typeFromId(DatabindContext,String)?`,
  'tools.jackson.databind.jsontype.impl': `
    TypeIdResolverBase < tools.jackson.databind.jsontype.TypeIdResolver`,
  'tools.jackson.databind.ser': `
    Serializers: findSerializer(..)?
    Serializers$Base < Serializers`,
  'tools.jackson.databind.ser.std': `
    StdScalarSerializer < tools.jackson.databind.ValueSerializer
    StdSerializer < tools.jackson.databind.ValueSerializer`,
  'tools.jackson.databind.util': `
    Converter: convert(*,*~)~
    StdConverter < Converter: convert(*~)~`,
};

export const KAFKA: ContractTable = {
  'org.apache.kafka.clients.consumer': `
    ConsumerRecord: key()~ value()~
    OffsetCommitCallback: onComplete(Map~,Exception?)`,
  'org.apache.kafka.clients.producer': `
    Callback: onCompletion(RecordMetadata~,Exception?)
    Partitioner: partition(String,Object?,byte[]?,Object?,byte[]?,Cluster)
    ProducerInterceptor: onAcknowledgement(RecordMetadata?,Exception?,..)`,
  'org.apache.kafka.common.header': `
    Header: value()?
    Headers: lastHeader(String)?`,
  'org.apache.kafka.common.serialization': `
    ByteArrayDeserializer < Deserializer
    ByteArraySerializer < Serializer
    Deserializer: deserialize(String~,byte[]?)~ deserialize(String~,Headers~,*?)~
    Serializer: serialize(String~,*?)~ serialize(String~,Headers~,*?)~
    StringDeserializer < Deserializer
    StringSerializer < Serializer`,
  'org.apache.kafka.connect.source': `
    SourceTask: poll()? commitRecord(SourceRecord,RecordMetadata?)`,
  'org.apache.kafka.connect.storage': `
    Converter: fromConnectData(String,Schema?,Object?)~ fromConnectData(String,Headers,Schema?,Object?)~
        toConnectData(String,byte[]?) toConnectData(String,Headers,byte[]?)`,
  'org.apache.kafka.connect.transforms': `
    Transformation: apply(*)?`,
  'org.apache.kafka.streams.kstream': `
    Aggregator: apply(*,*~,*~)~
    ForeachAction: apply(*~,*~)
    KeyValueMapper: apply(*~,*~)~
    Predicate: test(*~,*~)
    ValueJoiner: apply(*~,*~)~
    ValueJoinerWithKey: apply(*~,*~,*~)~
    ValueMapper: apply(*~)~
    ValueMapperWithKey: apply(*~,*~)~`,
  'org.apache.kafka.streams.state': `
    KeyValueStore < ReadOnlyKeyValueStore: put(*,*?) putIfAbsent(*,*)? delete(*)?
    ReadOnlyKeyValueStore: get(*)?`,
};

/** Where releases 5 to 7 disagree on a type, it is `*`. */
export const HIBERNATE: ContractTable = {
  'org.hibernate': `
    Interceptor: onLoad(Object,*,Object?[]?,..) onPersist(Object,*?,Object?[],..) onSave(Object,*?,Object?[],..)
        onRemove(Object,*,Object?[],..) onDelete(Object,*,Object?[],..)
        onFlushDirty(Object,*,Object?[],Object?[]?,..) findDirty(Object,*,Object?[],Object?[]?,..)?
        isTransient(Object)? instantiate(String,*,*?)? getEntityName(Object)? getEntity(String,*)?`,
  'org.hibernate.boot.model.naming': `
    CamelCaseToUnderscoresNamingStrategy < PhysicalNamingStrategy
    PhysicalNamingStrategy: toPhysicalCatalogName(Identifier?,JdbcEnvironment)~
        toPhysicalSchemaName(Identifier?,JdbcEnvironment)~ toPhysicalSequenceName(Identifier~,JdbcEnvironment)~
        toPhysicalTableName(Identifier~,JdbcEnvironment)~ toPhysicalColumnName(Identifier~,JdbcEnvironment)~
    PhysicalNamingStrategySnakeCaseImpl < PhysicalNamingStrategy
    PhysicalNamingStrategyStandardImpl < PhysicalNamingStrategy`,
  'org.hibernate.generator': `
    BeforeExecutionGenerator: generate(SharedSessionContractImplementor,Object~,Object?,EventType)~`,
  'org.hibernate.id': `
    IdentifierGenerator < org.hibernate.generator.BeforeExecutionGenerator`,
  'org.hibernate.resource.jdbc.spi': `
    StatementInspector: inspect(String)?`,
  'org.hibernate.type.descriptor.java': `
    AbstractClassJavaType < JavaType
    AbstractJavaType < JavaType
    BasicJavaType < JavaType
    JavaType: unwrap(*?,Class,WrapperOptions)~ wrap(*?,WrapperOptions)~ areEqual(*?,*?) fromString(*~)~
    MutabilityPlan: deepCopy(*?)~ disassemble(*?,..)~ assemble(Serializable?,..)~`,
  'org.hibernate.usertype': `
    BaseUserTypeSupport < UserType
    CompositeUserType: getPropertyValue(*,int)? instantiate(ValueAccess,..)? equals(*?,*?) hashCode(*~)
        deepCopy(*?)~ disassemble(*?,..)~ assemble(Serializable?,*?)~ replace(*?,*?,*?)~
    EnhancedUserType < UserType
    UserType: equals(*?,*?) hashCode(*~) nullSafeGet(ResultSet,*,*)? nullSafeGet(ResultSet,*,*,Object?)?
        nullSafeSet(PreparedStatement,*?,int,*) deepCopy(*?)~ disassemble(*?)~ assemble(Serializable?,Object?)~
        replace(*?,*?,Object?)~
    UserTypeSupport < UserType
    UserVersionType < UserType`,
};

export const OTHERS: ContractTable = {
  'com.google.gson': `
    JsonDeserializer: deserialize(JsonElement,Type,JsonDeserializationContext)~
    TypeAdapter: write(JsonWriter,*?) read(JsonReader)~
    TypeAdapterFactory: create(Gson,TypeToken)?`,
  'java.lang.instrument': `
    ClassFileTransformer: transform(ClassLoader?,String?,Class?,ProtectionDomain?,byte[])?
        transform(Module,ClassLoader?,String?,Class?,ProtectionDomain?,byte[])?`,
  'javax.management': `
    DynamicMBean: getAttribute(String)~ invoke(String,Object?[]?,String[]?)~
    MBeanRegistration: preRegister(MBeanServer,ObjectName?)~
    NotificationListener: handleNotification(Notification,Object?)`,
  'javax.naming.spi': `
    ObjectFactory: getObjectInstance(Object?,Name?,Context?,Hashtable?)?`,
  'org.aopalliance.intercept': `
    Invocation < Joinpoint: getArguments()?[]
    Joinpoint: proceed()? getThis()?
    MethodInterceptor: invoke(MethodInvocation)~
    MethodInvocation < Invocation`,
  'org.apache.ibatis.type': `
    BaseTypeHandler < TypeHandler: setNonNullParameter(PreparedStatement,int,*,JdbcType?) getNullableResult(*,*)?
    TypeHandler: setParameter(PreparedStatement,int,*?,JdbcType?) getResult(*,*)?`,
  'org.aspectj.lang': `
    ProceedingJoinPoint: proceed(..)?`,
  'org.eclipse.microprofile.config.spi': `
    ConfigSource: getValue(String)?
    Converter: convert(String)?`,
  'org.hamcrest': `
    BaseMatcher < Matcher
    Matcher: matches(Object?) describeMismatch(Object?,Description)`,
  'org.mockito': `
    ArgumentMatcher: matches(*~)`,
  'org.mockito.stubbing': `
    Answer: answer(InvocationOnMock)~`,
};
